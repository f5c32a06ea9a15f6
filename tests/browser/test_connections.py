from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_the_number_of_slip_critical_bolts(open_page):
    page = open_page("/solve/bolted_joint/")
    page.get_by_label("Find").select_option("The number of bolts")
    page.get_by_label("Grade").select_option("A325-N")
    page.get_by_label("Shear planes").select_option("2")
    page.get_by_label("Joint", exact=True).select_option("A")
    fill_in(page, {"Diameter": "3/4", "Number of lines": "2", "Dead D": "17", "Live L": "51"})
    expect(page.locator(".answer")).to_contain_text("Use 6 bolts")


def test_a_long_weld(open_page):
    page = open_page("/solve/weld/")
    fill_in(page, {"Size w": "3/16", "Length, all lines together": "54"})
    expect(page.locator(".answer")).to_contain_text("206 kips")


def test_a_bolt_group_by_each_bolts_place(open_page):
    page = open_page("/solve/bolt_group/")
    page.get_by_label("Pattern").select_option("Each bolt's place")
    page.get_by_role("button", name="Add a Bolt").click()
    for n in (4, 3, 2, 1):
        fill_in(page.get_by_role("group", name=f"Bolt {n}"), {"x, y": f"0, {3 * n}"})
    fill_in(page, {"Eccentricity ex": "4"})
    expect(page.locator(".answer")).to_contain_text("C = 2.36")


def test_a_weld_group_from_a_pattern(open_page):
    page = open_page("/solve/weld_group/")
    fill_in(
        page, {"Height": "10", "Width": "5", "Size w": "3/8", "From the welds' left edge": "10"}
    )
    expect(page.locator(".answer")).to_contain_text("elastic method gives 47.")


def test_a_shear_connection_from_four_facts(open_page):
    page = open_page("/solve/shear_connection/")
    fill_in(page, {"Shape": "W16X50", "Diameter": "3/4", "Dead D": "8", "Live L": "25"})
    expect(page.locator(".answer")).to_contain_text("4 bolts, with a 1/4 in plate and 3/16 in")
    expect(page.get_by_role("img", name="It tears down the line of holes")).to_be_visible()
