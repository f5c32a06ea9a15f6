"""A set's variants as a quiz for Canvas (QTI 1.2) or Moodle (its XML)."""

import base64
import hashlib
import io
import zipfile
from dataclasses import dataclass
from html import escape
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

from designs import figures
from designs.calc.catalogue import Catalogue
from designs.calc.checking.answers import asked, choices, in_words, ties, unit_of
from designs.calc.checking.blind import blind_figures, blind_givens
from designs.calc.reading.readers import without_controls
from designs.calc.working import markup
from designs.calc.working.solution import Solution
from designs.kinds.registry import solve
from designs.render import pdf
from designs.render.text import basis

TOLERANCE = 0.01
MOST_SOLUTIONS = 300
FILES = "\ue000"  # stands for wherever each system keeps a quiz's files


@dataclass(frozen=True)
class Item:
    """One blank, for one variant."""

    prompt: str
    images: dict[str, bytes]
    points: float
    number: float | None = None
    words: tuple[str, ...] = ()  # each is right; with neither these nor a number, it is an essay

    @property
    def margin(self) -> float:
        return abs(self.number or 0) * TOLERANCE


Groups = dict[str, list[Item]]  # by problem and answer; a quiz draws one item from each


def groups_of(problems: list[dict[str, Any]], versions: int, catalogue: Catalogue) -> Groups:
    groups: Groups = {}
    pngs: dict[str, bytes] = {}
    for position, problem in enumerate(problems, 1):
        for version in range(versions if "vary" in problem else 1):
            solution = solve(problem | {"seed": version}, catalogue)
            if isinstance(solution, Solution):
                setting, images = _setting(solution, pngs)
                for name, points in asked(solution).items():
                    title = f"{position}. {solution.number} {markup.plain(solution.label(name))}"
                    item = _item(solution, name, setting, images, points)
                    groups.setdefault(" ".join(title.split()), []).append(item)
    return groups


def _setting(solution: Solution, pngs: dict[str, bytes]) -> tuple[str, dict[str, bytes]]:
    html = f"<p>{escape(solution.statement.replace(FILES, '')).replace(chr(10), '<br>')}</p>"
    if written := solution.written:
        drawn = (
            [(pdf.picture(written.picture, "")["svg"], written.picture_text)]
            if written.picture
            else []
        )
    else:
        drawn = [figures.draw(each)[:2] for each in blind_figures(solution)]
        html += f"<p>{basis(solution)}. Given: {'; '.join(map(markup.html, blind_givens(solution)))}.</p>"
    images = {}
    for svg, alternative in drawn:
        name = f"{hashlib.sha256(svg.encode()).hexdigest()[:16]}.png"
        images[name] = pngs[name] = pngs.get(name) or pdf.as_png(svg)
        html += f'<p><img src="{FILES}/{name}" alt="{escape(alternative)}"></p>'
    return html, images


def _item(
    solution: Solution, name: str, setting: str, images: dict[str, bytes], points: float
) -> Item:
    if solution.written:
        return Item(setting, images, points)
    value, unit = solution.answers[name].value, unit_of(solution, name)
    question = markup.html(solution.label(name)) + (f", in {unit}" if unit else "")
    if options := choices(solution, name):
        question += f" Type one of: {escape('; '.join(words for _, words in options))}."
    prompt = f"{setting}<p><strong>{question}</strong></p>"
    if isinstance(value, bool | str):
        words = markup.plain(in_words(solution, name)), *ties(solution, name)
        return Item(prompt, images, points, words=words)
    return Item(prompt, images, points, number=value)


def _add(parent: Element, path: str, text: object = None, /, **attributes: str) -> Element:
    """A new chain of elements. The last takes the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.attrib.update({key: _legal(value) for key, value in attributes.items()})
    parent.text = (
        None if text is None else _legal(f"{text:.8g}" if isinstance(text, float) else str(text))
    )
    return parent


def _legal(text: str) -> str:
    return without_controls(text).replace("\ufffe", "").replace("\uffff", "")


def _document(root: Element) -> bytes:
    written: bytes = tostring(root, "utf-8", xml_declaration=True)
    return written


def as_moodle(title: str, groups: Groups) -> bytes:
    quiz = Element("quiz")
    for group, items in groups.items():
        path = "/".join(part.replace("/", "//") for part in (title, group))
        _add(_add(quiz, "question", type="category"), "category/text", f"$course$/top/{path}")
        for n, item in enumerate(items, 1):
            sort = (
                "numerical" if item.number is not None else "shortanswer" if item.words else "essay"
            )
            question = _add(quiz, "question", type=sort)
            _add(question, "name/text", f"{group}, variant {n}")
            text = _add(question, "questiontext", format="html")
            _add(text, "text", item.prompt.replace(FILES, "@@PLUGINFILE@@"))
            for name, png in item.images.items():
                _add(
                    text,
                    "file",
                    base64.b64encode(png).decode(),
                    name=name,
                    path="/",
                    encoding="base64",
                )
            _add(question, "defaultgrade", item.points)
            for right in item.words if item.number is None else [item.number]:
                answer = _add(question, "answer", fraction="100")
                _add(answer, "text", right)
                if sort == "numerical":
                    _add(answer, "tolerance", item.margin)
    return _document(quiz)


def as_qti(title: str, groups: Groups) -> bytes:
    quiz = "q" + hashlib.sha256(repr((title, groups)).encode()).hexdigest()[:24]
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    sections = _add(
        _add(root, "assessment", ident=quiz, title=title), "section", ident="root_section"
    )
    for g, (group, items) in enumerate(groups.items()):
        section = _add(sections, "section", ident=f"{quiz}_{g}", title=group)
        selection = _add(section, "selection_ordering/selection")
        _add(selection, "selection_number", 1)
        _add(selection, "selection_extension/points_per_item", items[0].points)
        for n, item in enumerate(items):
            _qti_item(_add(section, "item", ident=f"{quiz}_{g}_{n}", title=group), item)
    meta = Element("quiz", identifier=quiz, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    _add(meta, "title", title)
    _add(meta, "quiz_type", "assignment")
    _add(meta, "points_possible", float(sum(items[0].points for items in groups.values())))
    images = {
        f"images/{n}": png
        for items in groups.values()
        for item in items
        for n, png in item.images.items()
    }
    files = {f"{quiz}/{quiz}.xml": _document(root), f"{quiz}/assessment_meta.xml": _document(meta)}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in (
            {"imsmanifest.xml": _manifest(quiz, list(images))} | files | images
        ).items():
            archive.writestr(name, data)
    return output.getvalue()


def _qti_item(element: Element, item: Item) -> None:
    sort = "numerical" if item.number is not None else "short_answer" if item.words else "essay"
    metadata = _add(element, "itemmetadata/qtimetadata")
    for name, entry in (("question_type", f"{sort}_question"), ("points_possible", item.points)):
        field = _add(metadata, "qtimetadatafield")
        _add(field, "fieldlabel", name)
        _add(field, "fieldentry", entry)
    presentation, prompt = (
        _add(element, "presentation"),
        item.prompt.replace(FILES, "%24IMS-CC-FILEBASE%24/images"),
    )
    _add(presentation, "material/mattext", prompt, texttype="text/html")
    response = _add(presentation, "response_str", ident="response1", rcardinality="Single")
    blank = _add(response, "render_fib", **({"fibtype": "Decimal"} if sort == "numerical" else {}))
    _add(blank, "response_label", ident="answer1")
    processing = _add(element, "resprocessing")
    _add(
        processing,
        "outcomes/decvar",
        maxvalue="100",
        minvalue="0",
        varname="SCORE",
        vartype="Decimal",
    )
    condition = _add(processing, "respcondition", **{"continue": "No"})
    test = _add(condition, "conditionvar")
    if item.number is not None:
        either = _add(test, "or")
        _add(either, "varequal", item.number, respident="response1")
        between = _add(either, "and")
        _add(between, "vargte", item.number - item.margin, respident="response1")
        _add(between, "varlte", item.number + item.margin, respident="response1")
    elif item.words:
        for words in item.words:
            _add(test, "varequal", words, respident="response1")
    else:
        _add(test, "other")
        return
    _add(condition, "setvar", 100, action="Set", varname="SCORE")


def _manifest(quiz: str, images: list[str]) -> bytes:
    root = Element(
        "manifest", identifier=f"m{quiz}", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    )
    metadata = _add(root, "metadata")
    _add(metadata, "schema", "IMS Content")
    _add(metadata, "schemaversion", "1.1.3")
    _add(root, "organizations")
    resources = _add(root, "resources")
    assessment = _add(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    _add(assessment, "file", href=f"{quiz}/{quiz}.xml")
    _add(assessment, "dependency", identifierref=f"{quiz}_meta")
    others = [
        (
            f"{quiz}_meta",
            "associatedcontent/imscc_xmlv1p1/learning-application-resource",
            f"{quiz}/assessment_meta.xml",
        )
    ]
    others += [(f"{quiz}_image{n}", "webcontent", path) for n, path in enumerate(images)]
    for identifier, sort, path in others:
        _add(
            _add(resources, "resource", identifier=identifier, type=sort, href=path),
            "file",
            href=path,
        )
    return _document(root)
