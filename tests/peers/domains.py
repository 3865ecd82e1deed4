#!/usr/bin/env python3
"""Measures `identable domain` on public lists, which docs/performance.md names.

    tests/peers/domains.py shamfinder IDENTABLE result_detect_simchar_confusable.json
    tests/peers/domains.py dnstwist IDENTABLE OWNED          (after `pip install dnstwist`)
    tests/peers/domains.py honest IDENTABLE OWNED NAMES
    tests/peers/domains.py browsers IDENTABLE idn_spoof_checker_unittest.cc test_idn_spoof.js
    tests/peers/domains.py whatwg IDENTABLE toascii.json

OWNED and NAMES have one domain on each line.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path


def answers(command, names, *options):
    done = subprocess.run([command, "domain", "--json", *options], input="\n".join(names).encode(), capture_output=True)
    assert done.returncode < 2, done.stderr
    return {answer["text"]: answer for answer in map(json.loads, done.stdout.splitlines())}


def searched(command, names, owned):
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(*owned, sep="\n", file=file, flush=True)
        return answers(command, names, "--owned-file", file.name)


def report_caught(command, pairs):
    """Each pair has an imitator and what it imitates. A name that is itself owned would not be reported."""
    missed = []
    for owned in sorted({owned for _, owned in pairs}):
        names = [name for name, other in pairs if other == owned]
        found = searched(command, names, [owned])
        missed += [found[name]["unicode"] or name for name in names if not found[name]["imitates"]]
    print(f"caught {len(pairs) - len(missed)} of {len(pairs)}; missed", *missed[:: 1 + len(missed) // 40])


def shamfinder(command, path):
    homographs = json.loads(Path(path).read_text("utf-8"))
    report_caught(command, [(f"{name}.com", f"{owned}.com") for owned, names in homographs.items() for name in names])


def dnstwist(command, owned):
    from dnstwist import Fuzzer

    pairs = []
    for domain in Path(owned).read_text().split():
        fuzzer = Fuzzer(domain)
        fuzzer.generate(["homoglyph"])
        pairs += [(twist["domain"], domain) for twist in fuzzer.domains if twist["fuzzer"] == "homoglyph"]
    report_caught(command, pairs)


def honest(command, owned, names):
    found = searched(command, Path(names).read_text("utf-8").split(), Path(owned).read_text("utf-8").split()).values()
    print(len(found), "names:", dict(Counter(answer["resembles"][0]["kind"] for answer in found if answer["resembles"])))
    imitators = [f"{answer['unicode']}={answer['imitates'][0]}" for answer in found if answer["imitates"]]
    print(len(imitators), "imitate:", *imitators[:40])


def browsers(command, chromium, firefox):
    """Firefox took its cases from Chromium, and marks those that it answers otherwise as DISABLED."""
    case = r'[{\[]\s*"([^"]*)",\s*u?"(xn--)?[^"]*"(?:\s*u?"[^"]*")*\s*,\s*k(Safe|Unsafe)\s*(,\s*"DISABLED")?'
    read = lambda path: re.findall(case, Path(path).read_text("utf-8"))
    shows = lambda is_encoded, verdict, differs: (verdict == "Safe" and not is_encoded) != bool(differs)
    of_chromium, of_firefox = ({name: shows(*rest) for name, *rest in read(path)} for path in (chromium, firefox))
    names = [name for name in {**of_chromium, **of_firefox} if "xn--" in name]
    ours = answers(command, names)
    is_shown = lambda name: "xn--" not in ours[name]["display"]
    agreed = {name: verdict for name, verdict in of_chromium.items() if of_firefox.get(name) == verdict}
    for title, verdicts in [("both", agreed), ("Chromium", of_chromium), ("Firefox", of_firefox)]:
        for is_safe in (True, False):
            cases = [name for name in names if verdicts.get(name) == is_safe]
            wrong = [ours[name]["unicode"] or name for name in cases if is_shown(name) != is_safe]
            shown = wrong if title == "both" else []
            print(f"{title} {'show' if is_safe else 'hide'} {len(cases)}, and we differ on {len(wrong)}", *shown)


def whatwg(command, path):
    cases = [case for case in json.loads(Path(path).read_text("utf-8")) if isinstance(case, dict)]
    ours = answers(command, [case["input"] for case in cases], "--whatwg")
    wrong = [case["input"] for case in cases if ours[case["input"]]["ascii"] != case["output"]]
    print(f"{len(cases) - len(wrong)} of {len(cases)} pass", *map(ascii, wrong))


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (shamfinder, dnstwist, honest, browsers, whatwg)}
    tasks[sys.argv[1]](*sys.argv[2:])
