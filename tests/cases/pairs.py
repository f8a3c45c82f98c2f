# SPDX-License-Identifier: GPL-3.0-or-later
"""Draws combinations of options from a seed, so that each pair meets."""
import itertools
import random


def _pairs(combination):
    return set(itertools.combinations(combination.items(), 2))


def pairwise(options, seed, allowed=lambda combination: True):
    """Dictionaries of one value for each option.

    Any two values that an allowed combination holds are together in one.
    """
    combinations = [
        combination for values in itertools.product(*options.values())
        if allowed(combination := dict(zip(options, values)))]
    random.Random(seed).shuffle(combinations)
    unmet = set().union(*map(_pairs, combinations))
    drawn = []
    while unmet:
        drawn.append(max(
            combinations, key=lambda item: len(_pairs(item) & unmet)))
        unmet -= _pairs(drawn[-1])
    return drawn


def label(combination):
    """A test's id."""
    return "-".join(map(str, combination.values()))
