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


def test_a_floor_beam_from_psf_by_both_methods(open_page):
    page = open_page("/solve/beam/", viewport={"width": 1500, "height": 900})
    page.get_by_label("Method").select_option("Both")
    fill_in(page, {"Shape": "W18X35", "Length, end to end": "30 ft"})
    page.get_by_label("Lateral bracing").select_option("Continuous")
    for number, pressure in enumerate(("20 psf", "80 psf"), 1):
        row = page.get_by_role("group", name=f"Load {number}")
        row.get_by_label("It is").select_option("A floor pressure")
        fill_in(row, {"Load per unit area": pressure})
    fill_in(page, {"Beam spacing": "8 ft", "Slab thickness, if any": "4 in"})
    # D = (20 + 50)(8)/1000 + 0.035 and L = 0.64 kip/ft, on 30²/8.
    lrfd, asd = (page.locator(".answer .methods > div").nth(n) for n in (0, 1))
    expect(lrfd).to_contain_text("196 kip-ft")
    expect(asd).to_contain_text("139 kip-ft")
    assert lrfd.bounding_box()["y"] == asd.bounding_box()["y"]
    page.get_by_role("button", name="Does your book get another answer?").click()
    expect(page.locator(".differences")).to_contain_text("Without the beam's own weight")
    page.get_by_role("button", name="Brief").click()
    expect(page.locator(".solution.brief")).to_be_visible()
    page.set_viewport_size({"width": 390, "height": 800})
    assert lrfd.bounding_box()["x"] == asd.bounding_box()["x"]
    page.goto("/solve/compression/")
    expect(page.get_by_label("Method")).to_have_value("both")
