"""Races the installed library against its peers. docs/performance.md has the method.

pip install . idna PyICU && python crates/identable-python/race.py
"""

from pathlib import Path
from statistics import geometric_mean, median
from time import perf_counter

import icu
import identable
import idna

CORPORA = ["ascii", "latin", "cyrillic", "arabic", "indic", "cjk", "marked"]
ROUNDS = 11


def seconds(call, words):
    start = perf_counter()
    for word in words:
        call(word)
    return perf_counter() - start


def race(operation, ours, peer, ending=""):
    ratios = []
    for name in CORPORA:
        corpus = (Path(__file__).parents[2] / f"tests/corpus/{name}.txt").read_text("utf-8")
        words = [word + ending for word in corpus.split()[:4000]]
        rounds = [(seconds(ours, words), seconds(peer, words)) for _ in range(ROUNDS)]
        ratios.append(median(theirs for _, theirs in rounds) / median(own for own, _ in rounds))
    print(f"| {operation} |", *(f"{ratio:.1f} |" for ratio in [*ratios, geometric_mean(ratios)]))


def encode(name):
    try:
        return idna.encode(name, uts46=True)
    except idna.IDNAError:
        return None


spoof = icu.SpoofChecker()
spoof.setAllowedUnicodeSet(icu.UnicodeSet(spoof.getRecommendedUnicodeSet()).addAll(spoof.getInclusionUnicodeSet()))
spoof.setChecks(icu.USpoofChecks.ALL_CHECKS)
site = identable.Profile("username", unicode="18.0", max_length=30, reserved=["admin", "support"])

print("| Operation |", *(f"{name} |" for name in CORPORA), "Mean |")
race("Python `check`", lambda name: site.check(name).ok, lambda name: spoof.check(name) == 0)
race("Python `domain`", lambda name: identable.domain(name, unicode="18.0").ascii, encode, ".com")
