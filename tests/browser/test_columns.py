import re

from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_a_column_with_its_ends_picked_from_a_picture(open_page):
    page = open_page("/solve/compression/")
    fill_in(page, {"Shape": "HSS12X10X3/8", "Length": "20", "Dead D": "85", "Live L": "255"})
    page.get_by_role("radio", name="fixed, pinned").check()
    expect(page.locator(".answer")).to_contain_text("556 kips")
    expect(page.get_by_role("img", name="effective length of 16.0 ft")).to_be_visible()


def test_k_is_worked_from_the_members_and_carried_to_the_column(open_page):
    page = open_page("/solve/effective_length/")
    page.get_by_role("group", name="The column's bottom").get_by_label(
        "It is held by"
    ).select_option("A known G")
    fill_in(page, {"G": "0.6238"})
    fill_in(page.get_by_role("group", name="Column 1"), {"Shape": "W12X40", "Length": "15"})
    fill_in(page.get_by_role("group", name="Girder 1"), {"Shape": "W18X50", "Length": "30"})
    expect(page.locator(".answer")).to_contain_text("K = 1.2")
    page.get_by_role("link", name="Check the column with this K").click()
    expect(page.get_by_label("Kx", exact=True)).to_have_value(re.compile(r"^1\.2[23]\d?$"))
    expect(page.locator(".answer")).to_contain_text("design strength")


def test_a_beam_column_bent_about_both_axes(open_page):
    page = open_page("/solve/beam_column/")
    page.get_by_label("Given as").select_option("Factored")
    fill_in(
        page,
        {
            "Shape": "W14X99",
            "Length": "14",
            "Factored P": "400",
            "Factored Mx": "250",
            "Factored My": "80",
        },
    )
    expect(page.locator(".answer")).to_contain_text("the interaction is 0.92")
    expect(page.get_by_role("img", name="this member")).to_be_visible()
