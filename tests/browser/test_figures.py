"""The painters only estimate the size of text. Here it is measured, in the site's own fonts."""

import re

from designs.kinds.registry import KINDS
from designs.links import problem_url
from tests.support.extreme_problems import extreme_problems

# A text's box is a whole line high, so boxes may share a little height and their letters not touch.
FAULTS = """() => [...document.querySelectorAll("figure svg")].flatMap(svg => {
    const {width, height} = svg.viewBox.baseVal, faults = [];
    const texts = [...svg.querySelectorAll("text")].map(t => [t.textContent, t.getBBox()]);
    texts.forEach(([text, a], n) => {
        if (!a.width || a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height)
            faults.push(`"${text}" is cut off`);
        for (const [other, b] of texts.slice(n + 1)) {
            const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
            const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
            if (across > 0 && down > 2) faults.push(`"${text}" is on "${other}"`);
        }
    });
    return faults.map(fault => `${fault}: ${svg.ariaLabel.slice(0, 80)}`);
})"""
FONTS = """async () => {
    await Promise.all([...document.fonts].map(font => font.load()));
    return getComputedStyle(document.querySelector("figure text")).fontFamily;
}"""


def test_no_label_leaves_its_figure_or_lies_on_another(open_page):
    urls = [problem_url(problem) for kind in KINDS for problem in extreme_problems(kind)[:5]]
    page, figures = open_page(urls[0]), []
    for url in urls:  # Fetched and then measured together, which is quicker than opening each.
        found = re.findall(r"<figure.*?</figure>", page.request.get(url).text(), re.DOTALL)
        assert found, url
        figures += found
    page.evaluate("html => { document.body.innerHTML = html }", "".join(figures))
    assert page.evaluate(FONTS).startswith('"STIX Two Text"')
    assert page.evaluate(FAULTS) == []
