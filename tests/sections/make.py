"""Store sectionproperties' values for random sections: `.venv/bin/python -m tests.sections.make`.

Install sectionproperties first. It is no requirement, since its mesher may need a C compiler.
"""

import json
import os
import random
from importlib import import_module
from importlib.metadata import version

import django
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from designs.calc.basis import System
from tests.sections import STORED


def referee_shape(shape):
    fillet = {"r": shape["kdes"] - shape["tf"], "n_r": 8} if "tf" in shape.values else {}
    if shape.family == "W":
        return library.i_section(shape["d"], shape["bf"], shape["tf"], shape["tw"], **fillet)
    if shape.family == "WT":
        return library.tee_section(shape["d"], shape["bf"], shape["tf"], shape["tw"], **fillet)
    if shape.family == "L":
        return library.angle_section(shape["b"], shape["d"], shape["t"], 0, 0, 1)
    return library.rectangular_hollow_section(
        shape["Ht"], shape["B"], shape["tdes"], 2 * shape["tdes"], 8
    )


def referee(parts, catalogue):
    whole = None
    for part in parts:
        if "shape" in part:
            piece = referee_shape(catalogue.shapes.find(part["shape"], System.US))
        else:
            piece = library.rectangular_section(part["height"], part["width"])
        piece = piece.align_center()
        piece = piece.mirror_section("y", (0, 0)) if part.get("mirror") else piece
        piece = piece.rotate_section(part.get("rotate", 0), (0, 0)).shift_section(
            part["x"], part["y"]
        )
        whole = piece if whole is None else whole - piece if part.get("void") else whole + piece
    analysis = Section(whole.create_mesh(0, coarse=True))
    analysis.calculate_geometric_properties()
    analysis.calculate_plastic_properties()
    left, _, bottom, _ = whole.calculate_extents()
    (x, y), (Ix, Iy, Ixy) = analysis.get_c(), analysis.get_ic()
    top, under, *sides = analysis.get_z()
    return {
        "A": analysis.get_area(),
        "x_bar": x - left,
        "y_bar": y - bottom,
        "Ix": Ix,
        "Iy": Iy,
        "Ixy": Ixy,
        "Sx_top": top,
        "Sx_bottom": under,
        "Sy": min(sides),
        "principal_angle": analysis.get_phi(),
        **dict(zip(("I_max", "I_min"), analysis.get_ip(), strict=True)),
        **dict(zip(("rx", "ry"), analysis.get_rc(), strict=True)),
        **dict(zip(("Zx", "Zy"), analysis.get_s(), strict=True)),
    }


def scattered(draw, pieces):
    """One piece to each cell of a grid, so that none overlap."""
    cells = draw.sample([(x, y) for x in (0, 19) for y in (0, 19)], len(pieces))
    turns = [0, 90, 180, 270, 25, -50]
    return [
        piece
        | {
            "x": x + draw.uniform(-1, 1),
            "y": y,
            "rotate": draw.choice(turns),
            "mirror": draw.random() < 0.5,
        }
        for piece, (x, y) in zip(pieces, cells, strict=True)
    ]


def random_parts(seed):
    draw = random.Random(seed)
    pieces = [
        {"width": draw.uniform(1, 10), "height": draw.uniform(1, 10)}
        for _ in range(draw.randint(1, 2))
    ]
    is_rolled = seed % 2
    if is_rolled:
        pieces += [
            {"shape": name}
            for name in draw.sample(["W10X49", "WT7X45", "L8X4X3/4", "HSS8X4X3/8"], 2)
        ]
    parts = scattered(draw, pieces)
    if seed % 3 == 0:
        parts.insert(
            1, parts[0] | {key: parts[0][key] / 2 for key in ("width", "height")} | {"void": True}
        )
    return parts


def main():
    import_module("tests.environment")
    os.environ["DJANGO_SETTINGS_MODULE"] = "steelweb.settings"
    django.setup()
    import_module("designs.fixtures").prepare_database()
    catalogue = import_module("designs.catalogue").current_catalogue()
    stored = {
        "source": f"Computed by sectionproperties {version('sectionproperties')}, in make.py",
        "sections": [
            {"parts": parts, "values": referee(parts, catalogue)}
            for parts in map(random_parts, range(24))
        ],
    }
    STORED.write_text(json.dumps(stored, indent=1) + "\n")


main()
