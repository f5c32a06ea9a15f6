"""How well each candidate explains a rounded number, and how well it must do to be stated."""

import math

import numpy as np

from designs.calc.checking.derivation import Values

# Of the wrong numbers within a factor of two of the right one, no more than this share may fall
# on a candidate that is then stated.
BY_CHANCE = 0.066
# A student's work is exact up to its last rounding, or else is rounded along the way too.
SCATTERS = ((0.6, 0.0002), (0.4, 0.0013))
UNEXPLAINED, UNEXPLAINED_SPREAD = 5.0, 0.4  # the weight for each unit of ln, and how far it reaches
_STEP, _REACH = 0.001, 10
_SAMPLES = np.arange(-math.log(2), math.log(2), _STEP)


def figures_in(value: float) -> int:
    """Three or four: fewer are taken to end in zeros, and more tell no more."""
    return 3 if math.isclose(value, float(f"{value:.3g}"), rel_tol=1e-9) else 4


def density(written: Values | float, values: Values, figures: int) -> Values:
    """How likely each of the values is to be written so, for each unit of ln."""
    with np.errstate(all="ignore"):
        half = 0.5 * 10.0 ** (np.floor(np.log10(np.abs(written))) - figures + 1) / np.abs(written)
        gap = np.log(written / values)
        found = sum(
            share * (np.tanh((gap + half) / (2 * scatter)) - np.tanh((gap - half) / (2 * scatter)))
            for share, scatter in SCATTERS
        ) / (4 * half)
    return np.asarray(np.nan_to_num(found))


def background(mine: float, right: float) -> float:
    return UNEXPLAINED / (1 + (math.log(abs(mine / right)) / UNEXPLAINED_SPREAD) ** 2)


def threshold(values: Values, weights: Values, right: float, figures: int) -> float:
    """The least weighted density that keeps the numbers explained by chance within their share."""
    ratios = values / right
    is_near = (ratios > 0.5) & (ratios < 2)
    values, weights = values[is_near, None], weights[is_near, None]
    nearest = np.searchsorted(_SAMPLES, np.log(values / right))
    places = np.clip(nearest + np.arange(-_REACH, _REACH + 1), 0, len(_SAMPLES) - 1)
    samples = right * np.exp(_SAMPLES)
    last = 10.0 ** (np.floor(np.log10(np.abs(samples))) - figures + 1)
    written = np.round(samples / last) * last
    best = np.zeros(len(_SAMPLES))
    np.maximum.at(best, places, weights * density(written[places], values, figures))
    return float(np.sort(best)[-int(BY_CHANCE * len(best)) - 1])
