from playwright.sync_api import expect

from designs.examples import examples
from designs.kinds.registry import KINDS
from tests.browser.forms import fill_in


def test_the_canopy_brace_typed_in_gives_w12x152(open_page):
    page = open_page("/")
    page.get_by_role("link", name="Tension member").click()
    page.get_by_label("Find").select_option("The lightest shape")
    page.get_by_label("Choose from").fill("W12")
    page.get_by_label("Steel").first.fill("A992")
    page.get_by_label("Length, for slenderness").fill("11.2 ft")
    page.get_by_label("Given as").select_option("Factored load")
    page.get_by_label("Factored load", exact=True).fill("1664 k")
    page.get_by_label("Type").select_option("Bolted")
    fill_in(
        page,
        {
            "Bolt diameter": "7/8",
            "Holes across the section": "4",
            "Bolts in each line": "3",
            "Pitch, along a line": "4 1/2",
            "End distance": "3",
            "Gage, between lines": "9",
        },
    )
    answer = page.locator(".answer")
    expect(answer).to_contain_text("1,853 kips")
    expect(answer).to_contain_text("Use W12X152")
    expect(page.get_by_role("img", name="blocks that tear out")).to_be_visible()
    page.reload()
    expect(answer).to_contain_text("Use W12X152")


def test_typing_keeps_its_focus_and_every_character(open_page):
    page = open_page("/solve/tension/?shape=W8X21")
    length = page.get_by_label("Length, for slenderness")
    length.press_sequentially("12'-6\"", delay=280)
    expect(page.locator("#n-length")).to_have_text("→ 12.5 ft")
    expect(length).to_be_focused()
    expect(length).to_have_value("12'-6\"")


def test_back_returns_to_the_problem_before(open_page):
    page = open_page("/solve/tension/?shape=W8X21")
    page.get_by_label("Shape", exact=True).fill("W8X24")
    expect(page.locator(".answer")).to_contain_text("319 kips")
    page.go_back()
    expect(page.locator(".answer")).to_contain_text("277 kips")
    expect(page.get_by_label("Shape", exact=True)).to_have_value("W8X21")


def test_a_line_of_bolts_is_added_and_another_removed(open_page):
    page = open_page(examples("tension")[2].url)
    page.get_by_role("button", name="Add a line of bolts").click()
    expect(page.get_by_role("group", name="Line of bolts 5")).to_be_visible()
    page.get_by_role("button", name="Remove line of bolts 1").click()
    expect(page.get_by_role("group", name="Line of bolts 1").get_by_label("Gage")).to_have_value(
        "-1.5"
    )
    expect(page.get_by_role("group", name="Line of bolts 5")).to_have_count(0)


def test_a_failed_update_says_that_the_solution_is_stale(open_page):
    page = open_page("/solve/tension/?shape=W8X21")
    page.route("**/solve/tension/", lambda route: route.abort())
    page.get_by_label("Shape", exact=True).fill("W8X24")
    expect(page.get_by_role("alert")).to_contain_text("does not match the form")


def test_with_scripts_off(open_page):
    page = open_page("/solve/tension/", java_script_enabled=False)
    page.get_by_label("Shape", exact=True).fill("PL1/2X5")
    page.get_by_label("Type").select_option("Bolted")
    page.get_by_role("button", name="Solve").click()
    page.get_by_label("Bolt diameter").fill("5/8")
    page.get_by_label("Holes across the section").fill("2")
    page.get_by_label("Holes across the section").press("Enter")
    expect(page.locator(".answer")).to_contain_text("76.1 kips")


def test_no_example_is_wider_than_a_phone(open_page):
    page = open_page("/", viewport={"width": 360, "height": 740})
    for url in ["/", *(example.url for kind in KINDS for example in examples(kind))]:
        page.goto(url)
        assert page.evaluate("document.documentElement.scrollWidth") == 360, url


def test_a_refused_update_gives_the_reason_and_keeps_what_was_typed(open_page):
    page = open_page("/solve/tension/?shape=W8X21&title=A+tie")
    page.get_by_label("The problem, in words").fill("é" * 20_000)
    expect(page.get_by_role("alert")).to_contain_text("too long for a link")
    expect(page.get_by_label("The problem, in words")).to_have_value("é" * 20_000)
    page.get_by_label("The problem, in words").fill("Shorter")
    expect(page.get_by_role("alert")).to_be_hidden()


def test_a_slow_reply_never_overwrites_a_newer_one(open_page):
    page, held = open_page("/solve/tension/?shape=W8X21"), []

    def hold_the_first(route):
        if "W8X24" in route.request.post_data:
            held.append((route, route.fetch()))
        else:
            route.continue_()

    page.route("**/solve/tension/", hold_the_first)
    shape = page.get_by_label("Shape", exact=True)
    shape.fill("W8X24")
    while not held:
        page.wait_for_timeout(50)
    shape.fill("W8X31")
    expect(page.locator(".answer")).to_contain_text("411 kips")  # 0.9(50)(9.13)
    held[0][0].fulfill(response=held[0][1])
    page.wait_for_timeout(500)
    expect(shape).to_have_value("W8X31")
    expect(page.locator(".answer")).to_contain_text("411 kips")
    assert "W8X31" in page.url


def test_the_focus_follows_the_keyboard(open_page):
    page = open_page("/solve/beam/?shape=W18X35&span=20&loads.1.w=1&loads.1.case=D")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#main")).to_be_focused()
    add = page.get_by_role("button", name="Add a load")
    add.press("Enter")
    expect(page.get_by_role("group", name="Load 2").locator(":focus")).to_have_count(1)
    page.get_by_role("button", name="Remove load 2").press("Enter")
    expect(add).to_be_focused()
    page.locator("#solve").press("Enter")
    expect(page.locator("#result")).to_be_focused()


def test_a_choice_made_just_after_a_reply_cannot_undo_later_typing(open_page):
    page, held = open_page("/solve/tension/?shape=W8X21"), []

    def hold_the_choice(route):
        sent = route.request.post_data
        if "method=ASD" in sent and "W8X24" in sent:
            held.append((route, route.fetch()))
        else:
            route.continue_()

    page.route("**/solve/tension/", hold_the_choice)
    page.evaluate("""() => document.addEventListener("htmx:afterSwap", () => setTimeout(() => {
        const method = document.getElementById("f-method");
        method.value = "ASD";
        method.dispatchEvent(new Event("input", { bubbles: true }));
    }), { once: true })""")
    shape = page.get_by_label("Shape", exact=True)
    shape.fill("W8X24")
    while not held:
        page.wait_for_timeout(50)
    page.wait_for_timeout(100)
    shape.fill("W8X31")
    held[0][0].fulfill(response=held[0][1])
    expect(page.locator(".answer")).to_contain_text("273 kips")  # 50(9.13)/1.67
    expect(shape).to_have_value("W8X31")
