"""Practice problems of the kind `section`."""

from random import Random

from designs.kinds.shared.practice import Problem, inches


def make(random: Random) -> Problem:
    bottom, top, depth = (
        random.randrange(10, 19, 2),
        random.randrange(6, 11, 2),
        random.randrange(12, 31, 2),
    )
    flange, web = inches(random, "3/4", 1, "1-1/2"), inches(random, "3/8", "1/2", "3/4")
    return {
        "statement": f"An I is welded from three plates. Its flanges are {flange} thick: {bottom} in wide below, and {top} in above. Its web is {web} "
        f"by {depth} in. Find the height of its centroid, and its moments of inertia.",
        "parts": [
            {"width": f"{bottom} in", "height": flange},
            {"width": web, "height": f"{depth} in", "place": "above", "of": 1},
            {"width": f"{top} in", "height": flange, "place": "above", "of": 2},
        ],
    }
