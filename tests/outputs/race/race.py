import sys
from pathlib import Path
from time import perf_counter_ns

import ident
import regex

CONTENDERS = [
    ("character", "identable", ident.is_continue),
    ("character", "`regex`", regex.compile(r"\p{XID_Continue}").match),
    ("word", "identable", ident.is_identifier),
    ("word", "`regex`", regex.compile(r"\p{XID_Start}\p{XID_Continue}*").fullmatch),
]

for corpus, path in enumerate(sys.argv[1:]):
    words = Path(path).read_text(encoding="utf-8").split()
    items = {"word": words, "character": list("".join(words))}
    for _ in range(11):
        for operation, name, test in CONTENDERS:
            started = perf_counter_ns()
            for item in items[operation]:
                test(item)
            print(corpus, operation, name, perf_counter_ns() - started, sep="\t")
