"""A solution as plain text, and as the JSON that programs read."""

from collections.abc import Iterable, Iterator
from typing import Any

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.working import markup
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Heading,
    Note,
    Refused,
    SideBySide,
    Solution,
    Step,
    Table,
    Verdict,
)
from designs.render.layout import (
    Box,
    Name,
    Node,
    Value,
    is_node,
    signed_lines,
)

VERDICTS = {None: "", True: "OK", False: "NOT OK"}


def formula(box: Box) -> str:
    if isinstance(box, Name):
        return markup.plain_name(box.text)
    if isinstance(box, Value):
        return f"{box.digits} {box.unit.name}".strip() if box.unit else box.digits
    parts = [formula(part) for part in box.parts]
    match box.kind:
        case "sum":
            signed = (
                f" - {p[1:]}" if is_node(b, "negative") else f" + {p}"
                for p, b in zip(parts[1:], box.parts[1:], strict=True)
            )
            return parts[0] + "".join(signed)
        case "product":
            factors = [
                _grouped(part) if is_node(part, "quotient") else formula(part) for part in box.parts
            ]
            return factors[0] + "".join(f if f.startswith("(") else f" {f}" for f in factors[1:])
        case "quotient":
            top = _grouped(box.parts[0]) if not is_node(box.parts[0], "product") else parts[0]
            return f"{top}/{_grouped(box.parts[1])}"
        case "power":
            return f"{parts[0]}^{_grouped(box.parts[1])}"
        case "negative":
            return f"-{parts[0]}"
        case "brackets":
            return f"({parts[0]})"
    return f"{box.kind}({', '.join(parts)})"


def _grouped(box: Box) -> str:
    text = formula(box)
    if isinstance(box, Node):
        loose = box.kind in ("sum", "product", "quotient", "negative")
    else:
        loose = any(mark in text for mark in " /-")
    return f"({text})" if loose else text


def _working(block: Step | Equation | Comparison, system: System) -> str:
    return " ".join(f"{sign} {formula(box)}" for sign, box in signed_lines(block, system)).lstrip()


def _entry(block: Block, system: System) -> dict[str, str] | None:
    if isinstance(block, Step):
        found = {"title": block.title, "text": _working(block, system), "clause": block.clause}
        return found | ({"remark": block.remark} if block.remark else {})
    if isinstance(block, Equation):
        return {"title": block.title, "text": _working(block, system), "clause": ""}
    if isinstance(block, Comparison):
        ending = f", so {block.conclusion}" if block.conclusion else f"  {VERDICTS[block.passes]}"
        text = f"{_working(block, system)}{ending}".strip()
        return {"title": block.title, "text": text, "clause": block.clause}
    if isinstance(block, Heading):
        return {"title": "", "text": f"{block.title}:", "clause": block.clause}
    if isinstance(block, Note):
        return {"title": "", "text": block.text, "clause": block.clause}
    if isinstance(block, Table):
        return {"title": block.title, "text": "\n".join(_table_lines(block)), "clause": ""}
    return None


def _entries(blocks: Iterable[Block], system: System) -> Iterator[dict[str, str]]:
    for block in blocks:
        if isinstance(block, SideBySide):
            for method, own in block.columns.items():
                yield from (entry | {"method": str(method)} for entry in _entries(own, system))
        elif entry := _entry(block, system):
            yield entry


def _table_lines(table: Table) -> Iterator[str]:
    rows = [
        [markup.plain(cell) for cell in row]
        for row in (table.columns, *table.rows, table.totals)
        if row
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for index, row in enumerate(rows, -1):
        cells = (cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        yield ("  ".join(cells) + ("  <-" if index == table.marked else "")).rstrip()


def _steps(solution: Solution) -> Iterator[dict[str, str]]:
    for section in solution.sections:
        for entry in _entries(section.blocks, solution.system):
            entry |= {"clause": entry["clause"] or section.clause, "section": section.title}
            yield {key: markup.plain(value) for key, value in entry.items()}


def _verdict(verdict: Verdict) -> dict[str, Any]:
    suspects = [{"message": markup.plain(s.message), "ask": s.ask} for s in verdict.suspects or ()]
    marked = verdict.marked
    wrong = list(dict.fromkeys(number.value for number in marked.wrong)) if marked else []
    return {
        "verdict": verdict.outcome,
        "mistakes": [mistake.name for mistake in verdict.mistakes],
        "alternatives": [[mistake.name for mistake in other] for other in verdict.alternatives],
        "message": markup.plain(f"{verdict.message} {verdict.remark}".strip()),
        **({} if verdict.suspects is None else {"suspects": suspects}),
        **(
            {} if marked is None else {"wrong_numbers": wrong, "missing_numbers": [*marked.missing]}
        ),
    }


def as_json(outcome: Solution | Refused) -> dict[str, Any]:
    if isinstance(outcome, Refused):
        return {"errors": outcome.errors}
    return {
        "answers": {
            name: {"value": a.value, "unit": a.unit} for name, a in outcome.answers.items()
        },
        "steps": list(_steps(outcome)),
        **({"drawn": outcome.drawn} if outcome.drawn else {}),
        **({"check": {n: _verdict(v) for n, v in outcome.check.items()}} if outcome.check else {}),
        **{
            name: [markup.plain(text) for text in getattr(outcome, name)]
            for name in ("warnings", "assumptions", "not_checked")
        },
    }


def basis(solution: Solution) -> str:
    singles = [each.solution for case in solution.cases for each in case.solution.by_method]
    editions, methods = (
        numbers.listing(list(dict.fromkeys(getattr(each, name) for each in singles or [solution])))
        for name in ("edition", "method")
    )
    return f"AISC {editions},{f' {methods},' * solution.has_method} {solution.system} units"


def as_text(outcome: Solution | Refused) -> str:
    if isinstance(outcome, Refused):
        return "\n".join(["Not solved", *(f"  {k}: {why}" for k, why in outcome.errors.items())])
    title = f"{outcome.number} {outcome.title}".strip()
    if outcome.written:
        return "\n".join(
            [title, outcome.statement, "", "Model answer", outcome.written.model_answer]
        )
    said = _table_lines(outcome.summary) if outcome.summary else outcome.headline
    lines = ["", "Answer", *(f"  {text}" for text in said)]
    lines += [f"  Warning: {text}" for text in outcome.warnings]
    lines += ["", "Your answers"] if outcome.check else []
    for name, verdict in outcome.check.items():
        lines.append(f"  {name}: {verdict.outcome}. {verdict.message} {verdict.remark}".rstrip())
        lines += [f"    {suspect.message}" for suspect in verdict.suspects or ()]
    lines += ["", "Given"]
    for given in outcome.givens:
        lines.append(f"  {given.line}" + (f"  [{given.provenance}]" if given.provenance else ""))
    for section in outcome.sections:
        lines += ["", section.title + (f"  [{section.clause}]" if section.clause else "")]
        for entry in _entries(section.blocks, outcome.system):
            if "method" in entry:
                entry["title"] = f"{entry['method']}: {entry['title']}".strip()
            if entry["title"]:
                lines.append(
                    f"  {entry['title']}" + (f"  [{entry['clause']}]" if entry["clause"] else "")
                )
            body = [*entry["text"].splitlines(), *entry.get("remark", "").splitlines()]
            lines += [" " * (6 if entry["title"] else 2) + line for line in body]
    for name, items in (("Assumed", outcome.assumptions), ("Not checked", outcome.not_checked)):
        lines += ["", name, *(f"  - {item}" for item in items)] if items else []
    heading = filter(None, (title, basis(outcome), outcome.statement))
    return "\n".join([*heading, *map(markup.plain, lines)])
