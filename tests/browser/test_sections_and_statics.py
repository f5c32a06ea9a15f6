from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_the_cover_plated_w_is_built_and_then_edited_part_by_part(open_page):
    page = open_page("/solve/section/")
    page.get_by_label("Plates on").select_option("The bottom flange")
    fill_in(page, {"Rolled shape": "W24X68", "Plate width": "12", "Plate thickness": "1/2"})
    expect(page.locator(".answer")).to_contain_text("= 9.57 in")
    expect(page.locator(".answer")).to_contain_text("= 2,507 in⁴")
    page.get_by_label("Arrangement").select_option("Edit it part by part")
    plate = page.get_by_role("group", name="Part 2")
    expect(plate.get_by_label("Width")).to_have_value("12")
    plate.get_by_label("Placed").select_option("By its centroid")
    expect(page.locator("#result")).to_contain_text("Parts 1 and 2 overlap")
    expect(page.get_by_role("img", name="2 numbered parts")).to_be_visible()


def test_the_canopy_goes_from_its_pressure_to_w12x152_by_clicks(open_page):
    page = open_page("/solve/statics/")
    fill_in(
        page,
        {
            "Beam length": "10",
            "Height of the brace's top": "5",
            "Dead D": "1,000",
            "Live L": "800",
            "Tributary width": "60",
        },
    )
    expect(page.locator(".answer")).to_contain_text("tension is 1,664 kips, in BC")
    page.get_by_role("link", name="Design BC, in tension").click()
    page.get_by_label("Choose from").fill("W12")
    page.get_by_label("Type").select_option("Bolted")
    fill_in(
        page,
        {
            "Bolt diameter": "7/8",
            "Holes across the section": "4",
            "Bolts in each line": "3",
            "Pitch, along a line": "4.5",
        },
    )
    expect(page.locator(".answer")).to_contain_text("Use W12X152")
