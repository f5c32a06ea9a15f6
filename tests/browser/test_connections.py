"""The forms of the connections and of frames, typed from empty. Each value is a published or hand-worked one."""

from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_a_tee_hanger(open_page):
    page = open_page("/solve/hanger/")
    page.get_by_label("Grade").select_option("A325-N")
    fill_in(
        page,
        {
            "Shape": "WT8X25",
            "Diameter": "3/4",
            "Rows": "2",
            "Gage, across the stem": "4",
            "Pitch, between rows": "4",
        },
    )
    expect(page.locator(".answer")).to_contain_text("95.9 kips")


def test_a_bolted_bracket(open_page):
    page = open_page("/solve/bolt_group/?rows=4&columns=2&pitch=3&gage=5.5&bolt=3/4&grade=A325-N")
    page.get_by_label("The load is").select_option("Out in front of it, as on a seat")
    fill_in(page, {"Distance out e": "2-3/4"})
    expect(page.locator(".answer")).to_contain_text("120 kips")


def test_a_welded_bracket(open_page):
    page = open_page("/solve/weld_group/?size=1/4&method=ASD")
    page.get_by_label("Pattern").select_option("All four sides")
    page.get_by_label("The load is").select_option("Out in front of it, as on a seat")
    fill_in(
        page, {"Height": "12", "Width": "6", "Distance out e": "8", "At x, if to one side": "7"}
    )
    expect(page.locator(".answer")).to_contain_text("45.5 kips")


def test_plug_welds(open_page):
    page = open_page("/solve/weld/")
    page.get_by_text("Plugs and slots").click()
    fill_in(page, {"Plugs": "4", "Their diameter": "15/16"})
    expect(page.locator(".answer")).to_contain_text("87.0 kips")


def test_balanced_welds(open_page):
    page = open_page("/solve/tension/?shape=L6X4X1/2&steel=A36&load.D=30&load.L=55")
    page.get_by_label("Find").select_option("The weld length")
    fill_in(page, {"Weld size, to check them": "5/16"})
    page.get_by_label("Balance them").check()
    expect(page.locator(".answer")).to_contain_text("11.9 in at the heel and 5.88 in at the toe")


def test_a_seat(open_page):
    page = open_page("/solve/shear_connection/")
    page.get_by_label("Connection", exact=True).select_option("An unstiffened seat")
    fill_in(
        page,
        {
            "Shape": "W21X62",
            "Seat angle": "L8X4X5/8",
            "Weld size": "5/16",
            "Dead D": "9",
            "Live L": "27.5",
        },
    )
    expect(page.locator(".answer")).to_contain_text("66.7 kips")


def test_a_column_that_needs_stiffeners(open_page):
    page = open_page("/solve/moment_connection/?moment.factored=250")
    page.get_by_label("Connection", exact=True).select_option("Flanges welded to the column")
    fill_in(page, {"Beam": "W18X50", "Column": "W14X53"})
    expect(page.locator(".answer")).to_contain_text("needs stiffeners, to carry 49.6 kips")


def test_a_frame_leads_to_its_columns_check(open_page):
    page = open_page("/solve/frame/")
    page.get_by_label("Analysis", exact=True).select_option("Direct analysis method")
    page.get_by_label("It is").select_option("A portal with a leaning column")
    fill_in(
        page, {"Span": "30", "Height of the columns": "20", "Columns": "W12X65", "Beam": "W18X40"}
    )
    fill_in(
        page,
        {
            "Dead, on the beams": "0.4",
            "Live, on the beams": "1.2",
            "Dead, on the leaning column": "36",
            "Live, on the leaning column": "108",
        },
    )
    expect(page.locator(".solution")).to_contain_text("0.576 kips")
    page.get_by_text("Go on to design a member").click()
    page.get_by_role("link", name="Design DC").click()
    expect(page.locator(".answer")).to_contain_text("adequate")
