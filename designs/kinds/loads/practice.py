"""Practice problems of the kind `loads`."""

from random import Random

from designs.kinds.shared.practice import Problem, service_load


def make(random: Random) -> Problem:
    load, words = service_load(random, 20, 120)
    snow, wind = random.randrange(10, 61, 5), random.randrange(20, 121, 10)
    return {
        "statement": f"A column carries {words}, with {snow} kips from snow and {wind} kips from wind. Find the maximum factored load.",
        "load": load | {"S": f"{snow} kips", "W": f"{wind} kips"},
    }
