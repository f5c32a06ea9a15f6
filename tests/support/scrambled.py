"""Run as a program: what is decided about the problems on standard input, with all wording scrambled.

Each piece of wording is scrambled in a way of its own, so that no two can be found alike.
"""

import ast
import json
import random
import re
import sys
from importlib.machinery import SourceFileLoader

WORDING = re.compile(
    r"(?!(?:Section|Table|Manual|Chapter|Appendix|Commentary)\b)[A-Z](?:[a-z]{3,}|[a-z]* [a-z{$])|(?:Ply|Leg|Web|So) ?$"
)
SCRAMBLED = re.compile(r"designs.(kinds|calc.(aisc|working|checking|engine))")


def scramble(tree, seed):
    draw = random.Random(seed)
    types = [
        getattr(node, key, None) for node in ast.walk(tree) for key in ("annotation", "returns")
    ]
    for node in ast.walk(tree):
        is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
        is_text = is_text and node not in types
        if is_text and WORDING.match(node.value):
            node.value = _mangled(node.value, draw)
    return tree


def _mangled(text, draw):
    return (
        draw.choice("QXZ")
        + "".join(draw.choices("qxzjk", k=6))
        + " "
        + text[::-1].translate(dict.fromkeys(map(ord, "{}$")))
    )


def source_to_code(loader, data, path, **_):
    tree = ast.parse(data)
    return compile(scramble(tree, path) if SCRAMBLED.search(path) else tree, path, "exec")


def get_code(loader, name, plain=SourceFileLoader.get_code):
    if not name.startswith("designs."):
        return plain(loader, name)
    return source_to_code(loader, loader.get_data(loader.path), loader.path)


def decisions(problem, catalogue):
    from designs.calc.checking.answers import final_answers
    from designs.calc.checking.blind import blind_figures, blind_givens
    from designs.kinds.registry import solve

    solution = solve(problem, catalogue)
    if not hasattr(solution, "answers"):
        return {"refused": sorted(solution.errors)}
    # A list that is said once says two scrambled copies twice, so these are sets.
    return {
        "answers": {name: answer.value for name, answer in solution.answers.items()},
        "asked": final_answers(solution),
        "sections": [[each.clause, each.concept, each.folded] for each in solution.sections],
        "steps": [[step.clause, step.concept, step.result.value] for _, step in solution.steps()],
        "links": [
            [n for n, s in enumerate(solution.sections) if s is solution.working_of(state)]
            for state in solution.limit_states
        ],
        "shown": sorted(
            {f"{g.symbol} {g.line in blind_givens(solution)}" for g in solution.givens}
        ),
        "figures": [type(figure).__name__ for figure in blind_figures(solution)],
        "check": {n: [v.outcome, *(m.name for m in v.mistakes)] for n, v in solution.check.items()},
        "titles": [section.title for section in solution.sections],
    }


if __name__ == "__main__":
    SourceFileLoader.get_code = get_code
    from designs.shipped import shipped_catalogue

    json.dump([decisions(each, shipped_catalogue()) for each in json.load(sys.stdin)], sys.stdout)
