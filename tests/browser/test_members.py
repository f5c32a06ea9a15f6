"""The forms of the second half of the course, typed from empty. Each value is a published or hand-worked one."""

import re

from playwright.sync_api import expect

from tests.browser.forms import fill_in


def test_a_composite_beam_on_a_deck(open_page):
    page = open_page("/solve/composite_beam/")
    page.get_by_label("Steel deck").select_option("Ribs across the beam")
    fill_in(
        page,
        {"Shape": "W21X50", "Span": "45", "Thickness, with any ribs": "7.5", "Beam spacing": "10"},
    )
    fill_in(
        page,
        {"Concrete's f′c": "4000 psi", "Rib height": "3", "Rib width": "6", "Stud diameter": "3/4"},
    )
    fill_in(page, {"Composite action": "52.5%"})
    for number, pressure in enumerate(("90", "25", "100"), 1):
        fill_in(page.get_by_role("group", name=f"load {number}"), {"Load per unit area": pressure})
    # The source prints 769, from rounded steps.
    expect(page.locator(".answer")).to_contain_text(re.compile("(769|770) kip-ft"))
    expect(page.locator(".answer")).to_contain_text("46 studs")


def test_a_filled_tube(open_page):
    page = open_page("/solve/composite_column/")
    fill_in(page, {"Shape": "HSS10X6X3/8", "Concrete's f′c": "5", "Length": "14"})
    expect(page.locator(".answer")).to_contain_text("368 kips")


def test_a_girders_stiffener_spacing(open_page):
    page = open_page("/solve/beam/?Lb=0&steel=A36&shear.factored=340")
    page.get_by_label("Section").select_option("An I of three plates")
    fill_in(
        page,
        {
            "Web height": "60",
            "Web thickness": "3/8",
            "Flange width": "18",
            "Flange thickness": "1.25",
        },
    )
    page.get_by_text("Stiffeners and flange welds").click()
    fill_in(page, {"Stiffener spacing, if any": "?"})
    page.get_by_label("Count on tension field action").check()
    expect(page.locator(".answer")).to_contain_text("no longer than 69 in")


def test_a_bearing_length(open_page):
    page = open_page("/solve/concentrated_force/")
    page.get_by_label("Find").select_option("The least bearing length")
    fill_in(page, {"Shape": "W21X68", "From the member's end": "0", "Dead D": "20", "Live L": "60"})
    expect(page.locator(".answer")).to_contain_text("bearing length of 5.5")


def test_a_bearing_plate(open_page):
    page = open_page("/solve/bearing_plate/")
    fill_in(page, {"Shape": "W21X68", "Dead D": "40", "Live L": "40", "Concrete's f′c": "4"})
    expect(page.locator(".answer")).to_contain_text("1-5/8 in thick, 11 in wide and 5 in long")


def test_a_floor_leads_to_its_column_and_that_to_its_base_plate(open_page):
    page = open_page("/solve/floor/")
    fill_in(
        page,
        {
            "Beam span": "30",
            "Girder span": "30",
            "Beam spacing": "10",
            "Dead D": "75",
            "Live L": "80",
        },
    )
    expect(page.locator(".answer")).to_contain_text("196 kips")
    page.get_by_text("Go on to design a member").click()
    page.get_by_role("link", name="Design the column").click()
    fill_in(page, {"Length": "14"})
    page.get_by_role("link", name="Design its base plate").click()
    fill_in(page, {"Concrete's f′c": "3"})
    expect(page.locator(".answer")).to_contain_text("Use a plate")
    expect(page.locator(".solution")).to_contain_text("196 kips")


def test_a_fixed_beams_collapse(open_page):
    page = open_page("/solve/plastic_collapse/")
    page.get_by_label("Supports").select_option("Fixed at both ends")
    fill_in(page, {"Length, end to end": "24", "Load w": "8"})
    expect(page.locator(".answer")).to_contain_text("288 kip-ft")
