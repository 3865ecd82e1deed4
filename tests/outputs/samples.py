from itertools import groupby
from pathlib import Path

SAMPLES = [
    bytes.fromhex(line).decode("utf-16-be", "surrogatepass")
    for line in Path("samples.txt").read_text().splitlines()
]
CHARS = list(map(chr, range(0x110000)))


def print_flips(test):
    """Print each code point at which `test` changes its answer."""
    at = 0
    for passes, run in groupby(map(test, CHARS), bool):
        end = at + len(list(run))
        if passes:
            print(at, end, end=" ")
        at = end
    print()


def print_lengths(length, is_whole):
    print(*(f"{length(text)}{'+' if is_whole(text) else '-'}" for text in SAMPLES))
