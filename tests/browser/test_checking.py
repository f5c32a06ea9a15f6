import re

from playwright.sync_api import expect

from designs.links import problem_url
from tests.browser.forms import fill_in
from tests.support import known


def test_from_a_wrong_value_through_its_diagnosis_to_a_right_one(open_page):
    problem = {key: value for key, value in known.problem("mine-right").items() if key != "mine"}
    page = open_page(problem_url(problem))
    page.get_by_role("button", name="Check my work").click()
    expect(page.locator(".answer")).to_have_count(0)

    page.get_by_text("Your working").click()
    fill_in(page, {"Net area An": "1.875", "Tensile rupture strength": "81.6 k"})
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".mine.first")).to_contain_text("by deducting the bolt's diameter")
    expect(page.locator("#row-rupture")).to_contain_text("Follows")

    page.locator("#hint-An").click()
    expect(page.locator("#row-An")).to_contain_text("Look at: Tensile rupture")
    fill_in(
        page,
        {"Net area An": "1 3/4", "Tensile rupture strength": "76.1", "Available strength": "76.1"},
    )
    page.get_by_label("Available strength").press("Enter")
    expect(page.get_by_role("status")).to_contain_text("All right")

    page.reload()
    expect(page.get_by_label("Net area An")).to_have_value("1 3/4")
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".answer")).to_contain_text("76.1 kips")


def test_pasted_lines_are_echoed_with_the_wrong_number_marked(open_page):
    page = open_page("/solve/tension/?shape=PL1/2X8&steel=A36&form.mode=check")
    page.get_by_text("Paste several lines").click()
    page.get_by_label("Your lines").fill("Ag = 8 x 1/2 = 4\nyielding = 0.9(50)(4) = 180 kips")
    page.get_by_role("button", name="Check these lines").click()
    expect(page.locator("#row-Ag")).to_contain_text("Right")
    expect(page.locator("#row-yielding .slipped")).to_have_text("50")
    expect(page.get_by_label("Your lines")).to_have_value(re.compile("^Ag = 8"))
