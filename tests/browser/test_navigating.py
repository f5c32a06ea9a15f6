"""Finding one's way in a long solution."""

from playwright.sync_api import expect

SMALLEST_TEXT = """figures => Math.min(...figures.flatMap(svg => [...svg.querySelectorAll('text')].map(
    text => parseFloat(getComputedStyle(text).fontSize) * svg.getScreenCTM().a)))"""


def example(open_page, kind, width):
    page = open_page(f"/solve/{kind}/", viewport={"width": width, "height": 800})
    page.goto(page.locator("#examples a").first.get_attribute("href"))
    return page


def test_the_contents_stay_in_view_and_each_limit_state_leads_to_its_working(open_page):
    page = example(open_page, "shear_connection", 1600)
    link = page.locator(".bars a").last
    link.click()
    working = page.locator(link.get_attribute("href"))
    expect(working).to_be_in_viewport()
    contents = page.get_by_role("navigation", name="Contents")
    expect(contents.get_by_role("link", name="Answer")).to_be_in_viewport()
    contents.get_by_role("link", name="Answer").click()
    expect(page.locator(".answer")).to_be_in_viewport()


def test_a_trusss_labels_can_be_read_on_a_phone(open_page):
    page = example(open_page, "statics", 390)
    assert page.locator(".solution figure svg").evaluate_all(SMALLEST_TEXT) >= 10
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
