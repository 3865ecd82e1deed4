from itertools import groupby

from samples import CHARS, print_flips, print_lengths

flips = print_flips


def after_letter(is_whole):
    print_flips(lambda char: is_whole("a" + char))


def changes(value):
    runs = groupby(CHARS[:0xD800] + CHARS[0xE000:], value)
    print(*(f"{ord(next(run))}:{-1 if key is None else key}" for key, run in runs))


def lengths(end, is_whole=None):
    assert end("aa", 9) == 9
    print_lengths(
        lambda text: end(f"a {text}", 2) - 2,
        is_whole or (lambda text: 0 < end(text) == len(text)),
    )
