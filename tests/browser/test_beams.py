from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_the_exams_beam_typed_in_gives_w14x68(open_page):
    page = open_page("/solve/beam/")
    page.get_by_label("Find").select_option("The lightest shape")
    fill_in(page, {"Choose from": "W12, W14", "Steel": "A572-50", "Length, end to end": "28 ft"})
    for number, (size, at) in enumerate((("24 kips", "5 ft"), ("22 kips", "10 ft")), 1):
        row = page.get_by_role("group", name=f"Load {number}")
        row.get_by_label("It is").select_option("A point load")
        row.get_by_label("Case").select_option("Live")
        fill_in(row, {"Load P": size, "At, from the left end": at})
    expect(page.locator(".answer")).to_contain_text("357 kip-ft")
    expect(page.locator(".answer")).to_contain_text("Use W14X68")
    expect(page.get_by_role("img", name="Moment peaks at 357 kip-ft")).to_be_visible()
    fill_in(row, {"At, from the left end": "35 ft"})
    expect(row).to_contain_text("35 ft is off the beam")


def test_the_sketch_comes_before_the_shape_is_named(open_page):
    page = open_page("/solve/beam/")
    fill_in(page, {"Length, end to end": "20", "Load w": "1.5"})
    page.get_by_label("Lateral bracing").select_option("At third points")
    expect(page.get_by_role("img", name="A beam 20 ft long")).to_contain_text("a brace")
