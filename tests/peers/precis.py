#!/usr/bin/env python3
"""Compares `identable precis` with precis-i18n on every code point and on seeded strings, under the
release of Unicode that this Python has. Given IANA's precis-tables-6.3.0.csv, it compares with that too.

    pip install precis-i18n
    tests/peers/precis.py IDENTABLE [TABLE]
"""

import csv
import json
import random
import subprocess
import sys
import unicodedata

from precis_i18n import get_profile

# Each of ours, with the peer's profile for enforcement and that for comparison.
PROFILES = {
    "username-case-mapped": ["UsernameCaseMapped"] * 2,
    "username-case-preserved": ["UsernameCasePreserved"] * 2,
    "opaque-string": ["OpaqueString"] * 2,
    "nickname": ["NicknameCasePreserved", "NicknameCaseMapped"],
}
ALPHABET = "aAl1. \u3000\u03a3\u0130\u00a8\u0301\u0345\uff76\uff9e\u00b7\u0375\u05d0\u05f3\u0628\u0627\u064e\u0661\u06f1\u200c\u200d\u0915\u094d\u30fb\u2163"


def ours(command, profile, release, texts):
    arguments = [command, "precis", "--json", "--profile", profile, "--unicode", release]
    # A byte order mark counts as one only on the first line.
    lines = subprocess.run(arguments, input="\n".join(["a", *texts]).encode(), capture_output=True).stdout.splitlines()
    assert len(lines) == len(texts) + 1
    return [[answer["result"], answer["comparison_form"]] for answer in map(json.loads, lines[1:])]


def theirs(profile, text):
    try:
        return profile.enforce(text)
    except UnicodeEncodeError:
        return None


def compare_with_package(command):
    # The command reads lines, and so cannot be given their ends.
    texts = [chr(number) for number in range(0x110000) if not 0xD800 <= number < 0xE000 and number not in (0, 10, 13)]
    seeded = random.Random(0)
    texts += ["".join(seeded.choices(ALPHABET, k=seeded.randint(2, 5))) for _ in range(50_000)]
    for name, peers in PROFILES.items():
        enforcing, comparing = map(get_profile, peers)
        differing = []
        for text, answer in zip(texts, ours(command, name, unicodedata.unidata_version, texts)):
            result = theirs(enforcing, text)
            if answer != [result, result and theirs(comparing, text)]:
                differing.append(text)
        print(f"{name}: {len(differing)} of {len(texts)} differ", *map(ascii, differing[:8]))


def compare_with_table(command, path):
    """It takes the characters of Unicode 6.3 that need no context, and that no rule maps or gives a direction."""
    values = {}
    for codes, value, _ in list(csv.reader(open(path, encoding="utf-8")))[1:]:
        first, *last = (int(code, 16) for code in codes.split("-"))
        values.update((chr(number), value) for number in range(first, max([first, *last]) + 1))
    is_kept = lambda c: unicodedata.is_normalized("NFC", c) and not unicodedata.decomposition(c).startswith(("<wide", "<narrow"))
    is_plain = lambda c: c not in "\0\n\r" and unicodedata.category(c) != "Cs" and unicodedata.bidirectional(c) != "AN"
    texts = [c for c, value in values.items() if not value.startswith(("UNASSIGNED", "CONTEXT")) and is_plain(c) and is_kept(c)]
    names, free = (ours(command, profile, "9.0", texts) for profile in ("username-case-preserved", "opaque-string"))
    value = lambda name, free: "PVALID" if name[0] else "ID_DIS or FREE_PVAL" if free[0] else "DISALLOWED"
    differing = [c for c, *answers in zip(texts, names, free) if value(*answers) != values[c]]
    print(f"IANA's table: {len(differing)} of {len(texts)} differ", *map(ascii, differing[:20]))


if __name__ == "__main__":
    compare_with_package(sys.argv[1])
    for table in sys.argv[2:]:
        compare_with_table(sys.argv[1], table)
