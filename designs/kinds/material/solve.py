"""The kind `material`: a steel's strengths for a shape, and why."""

from designs.calc import numbers
from designs.calc.aisc.materials import (
    Steel,
    choose_steel,
    elastic_modulus,
    shape_given,
    steel_for,
    table_value,
    thickness_range,
)
from designs.calc.catalogue.shapes import Shape
from designs.calc.catalogue.steels import Grade, Product
from designs.calc.errors import Missing
from designs.calc.units import STRESS
from designs.calc.working.figures import CrossSection
from designs.calc.working.solution import Given, Table
from designs.calc.working.work import Work
from designs.kinds.material.inputs import Material


def solve(work: Work, problem: Material) -> None:
    shape = problem.shape
    if problem.size_group:
        work.givens.add(Given("ASTM A6 size group", str(problem.size_group)))
    if shape:
        work.givens.add(shape_given(shape))
        work.illustrate(CrossSection(shape.name, shape))
        steel = steel_for(work, problem.steel, shape, size_group=problem.size_group)
    elif problem.steel:
        steel = _without_shape(work, problem)
    else:
        raise Missing("steel", "Name a steel, or a shape to find its usual steel.")

    work.section("Grade", f"ASTM {steel.name}" if steel.row else "")
    _explain(work, steel, shape, problem.size_group)
    found = {"Fy": steel.Fy, "Fu": steel.Fu, "E": elastic_modulus(work)}
    titles = ("Yield stress", "Tensile strength", "Modulus of elasticity, the same for every steel")
    for (answer, symbol), title in zip(found.items(), titles, strict=True):
        work.step(symbol.name, symbol, STRESS, title, answer=answer, exact=True)
    subject = " in ".join(filter(None, (shape.name if shape else "", steel.name))) or "This steel"
    work.findings.headline(
        f"{subject} has {numbers.listing([s.statement for s in found.values()])}."
    )


def _without_shape(work: Work, problem: Material) -> Steel:
    rows = problem.steel.rows if isinstance(problem.steel, Grade) else ()
    product = rows[0].product if rows else Product.SHAPE
    steel = choose_steel(work, problem.steel, "", product, 0, size_group=problem.size_group)
    strengths = {row.Fy[work.system] for row in rows if work.edition in row.editions}
    if len(strengths) > 1 and not (steel.row and problem.size_group in steel.row.size_groups):
        work.findings.warn(
            f"The strength of {steel.name} depends on the product and its thickness. These values "
            f"are for the thinnest {product}: name a shape or a plate to be sure."
        )
    return steel


def _explain(work: Work, steel: Steel, shape: Shape | None, size_group: int | None) -> None:
    row, rivals = steel.row, steel.rivals
    if row is None:
        work.note("The strengths are as given.")
        return
    by_group = size_group in row.size_groups
    if len(rivals) == 1:
        limit = thickness_range(work, row, rivals)
        work.note(
            f"As {row.product}, {steel.name} has one strength{', made ' if limit else ''}{limit}."
        )
        return
    has_groups = any(rival.size_groups for rival in rivals)
    if by_group:
        work.note(
            f"Older Manuals choose the grade by ASTM A6 size group, and this is group {size_group}."
        )
    elif shape:
        key = next(key for key in ("tf", "t", "tnom") if key in shape.values)
        t = table_value(work, shape, key)
        work.note(
            f"The thickness chooses the grade: {t.statement} is {thickness_range(work, row, rivals)}."
        )
    columns = ["Thickness", *(["Older size groups"] if has_groups else []), "$F_y$", "$F_u$"]
    rows = [
        [
            thickness_range(work, rival, rivals),
            *([", ".join(map(str, rival.size_groups))] if has_groups else []),
            *(work.measurement(stress[work.system], STRESS) for stress in (rival.Fy, rival.Fu)),
        ]
        for rival in rivals
    ]
    work.add(Table(f"{steel.name} as {row.product}", columns, rows, rivals.index(row)))
    if has_groups and not by_group:
        work.note(
            "Older textbooks and Manuals choose by ASTM A6 size group instead, which can give "
            "another grade for the same shape. Give the size group to follow that older rule."
        )
