from playwright.sync_api import expect

from tests.browser.forms import fill_in
from tests.support.sets import PASSWORD


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_from_guest_to_saved_set_to_account_to_pdf(open_page):
    page = open_page("/solve/tension/?shape=W8X18")
    fill_in(page, {"Shape": "W8X21"})
    press(page, "Save to a set")  # At once, before the solution has caught up.
    fill_in(page, {"Name of the new set": "Week 3", "Number": "3.4"})
    press(page, "Save")
    expect(page.locator(".answer")).to_contain_text("277 kips")

    page.get_by_role("link", name="My sets").click()
    page.get_by_role("link", name="Make an account").click()
    fill_in(page, {"Username": "ada", "Password": PASSWORD, "Password again": PASSWORD})
    press(page, "Make the account")
    page.get_by_role("link", name="Week 3").click()
    expect(page.get_by_text("You are a guest")).to_have_count(0)

    page.get_by_role("link", name="3.4. Tension member").click()
    page.get_by_role("link", name="Edit the calculation").click()
    fill_in(page, {"Shape": "W8X24"})
    expect(page.locator(".answer")).to_contain_text("319 kips")
    press(page, "Save changes")
    press(page, "Save")
    page.get_by_role("link", name="← Week 3").click()
    expect(page.get_by_text("1 problem", exact=True)).to_be_visible()

    page.get_by_role("link", name="PDF").click()
    fill_in(page, {"Your name": "Ada"})
    with page.expect_download() as download:
        press(page, "Download the PDF")
    assert download.value.suggested_filename == "week-3.pdf"
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_signing_up_in_another_tab_loses_nothing_typed(open_page):
    page = open_page("/problems/question/")
    fill_in(page, {"Question": "Why is a strut tapered?"})
    other = page.context.new_page()
    other.goto("/account/sign-up/")
    fill_in(other, {"Username": "bo", "Password": PASSWORD, "Password again": PASSWORD})
    press(other, "Make the account")
    other.wait_for_url("**/sets/")
    press(page, "Save")
    press(page, "Send it again")
    expect(page.locator(".statement")).to_have_text("Why is a strut tapered?")


def test_the_pages_fit_a_phone(open_page):
    page = open_page("/shared/sample-tension-exam/", viewport={"width": 360, "height": 700})
    press(page, "Copy to my sets")
    for path in (
        page.url,
        "/sets/",
        "/concepts/",
        "/concepts/coped-beam-end/",
        "/problems/question/",
    ):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), path
