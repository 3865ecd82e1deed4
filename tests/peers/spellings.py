#!/usr/bin/env python3
"""Measures `guard-spellings`: how many pairs of spellings that are drawn alike it closes, and how many
honest words it refuses. docs/performance.md has the method and the results.

    apt-get install fonts-noto-core && pip install uharfbuzz
    tests/peers/spellings.py pairs IDENTABLE [Sans|Serif]
    tests/peers/spellings.py words IDENTABLE LIST...
"""

import itertools
import json
import random
import subprocess
import sys
import tempfile
import unicodedata
from collections import defaultdict
from pathlib import Path

FONTS = Path("/usr/share/fonts/truetype/noto")
SCRIPTS = """Arabic Bengali Devanagari Gujarati Gurmukhi Kannada Khmer Lao Malayalam Myanmar Oriya Sinhala
    Tamil Telugu Thaana Thai Tibetan""".split()
JOINERS = ["\u200c", "\u200d"]
PAIRS_FOR_A_SCRIPT = 60
BEFORE = "extends = 'username'\nunicode = '18.0'\n[security]\nguard-spellings = false\n"
AFTER = "extends = 'username'\nunicode = '18.0'\n"


def ask(command, arguments, texts=()):
    done = subprocess.run([command, "--json", *arguments], input="\n".join(texts), capture_output=True, text=True)
    assert done.returncode < 2, done.stderr
    return [json.loads(line) for line in done.stdout.split("\n") if line]


def sign_up(command, profile, names):
    """The answer of `check --keys` for each name."""
    with tempfile.NamedTemporaryFile("w", suffix=".toml") as file:
        print(profile, file=file, flush=True)
        return {answer["text"]: answer for answer in ask(command, ["check", "--keys", "--profile", file.name], names)}


def members(command, expression):
    [answer] = ask(command, ["set", "--unicode", "18.0", expression])
    return [chr(number) for first, last in answer["ranges"] for number in range(first, last + 1)]


def sequences(command, script):
    """Letters with up to two marks or joiners, a few with three, pairs of letters, and conjuncts."""
    allowed = rf"\p{{Identifier_Status=Allowed}}&\p{{scx={script}}}"
    letters, marks = (members(command, rf"[{allowed}&\p{{{kind}}}]") for kind in ("L", "M"))
    viramas = [mark for mark in marks if unicodedata.combining(mark) == 9]
    signs, few = marks + JOINERS, letters[:: len(letters) // 3]
    parts = [[letters], [letters, signs], [letters, signs, signs], [few, signs, signs, signs], [letters, letters]]
    parts += [[letters, viramas, letters], [letters, viramas, JOINERS, letters]]
    parts += [[few, viramas, letters, marks], [few, marks, viramas, letters], [few, viramas, letters, viramas, few]]
    if script == "Arabic":
        beh = ["\u0628"]
        parts += [[beh, letters, beh], [letters, marks, beh], [beh, letters, marks], [beh, letters, marks, beh]]
    spelled = ("".join(chars) for part in parts for chars in itertools.product(*part))
    return sorted({unicodedata.normalize("NFC", text) for text in spelled})


class Font:
    def __init__(self, path):
        import uharfbuzz

        self.harfbuzz, self.outlines = uharfbuzz, {}
        self.font = uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(path)))
        self.broken = {0, self.font.get_nominal_glyph(0x25CC)}

    def contours(self, glyph):
        """Each contour of a glyph, as its lowest point and the shape around that."""
        if glyph not in self.outlines:
            pen = Pen()
            self.font.draw_glyph_with_pen(glyph, pen)
            corners = [(min(points), points) for points in pen.contours]
            shape = lambda x, y, points: hash(frozenset((a - x, b - y) for a, b in points))
            self.outlines[glyph] = [(x, y, shape(x, y, points)) for (x, y), points in corners]
        return self.outlines[glyph]

    def picture(self, text):
        """The width and the placed contours, or None if there is a dotted circle or a missing glyph."""
        buffer, width, placed = self.harfbuzz.Buffer(), 0, set()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        self.harfbuzz.shape(self.font, buffer)
        for info, place in zip(buffer.glyph_infos, buffer.glyph_positions):
            if info.codepoint in self.broken:
                return None
            left, up = width + place.x_offset, place.y_offset
            placed.update((x + left, y + up, shape) for x, y, shape in self.contours(info.codepoint))
            width += place.x_advance
        return width, hash(frozenset(placed))


class Pen:
    def __init__(self):
        self.contours = []

    def moveTo(self, point):
        self.contours.append([point])

    def lineTo(self, *points):
        self.contours[-1].extend(points)

    curveTo = qCurveTo = closePath = lineTo


def is_open(answers, pair):
    first, second = (answers[text] for text in pair)
    return first["ok"] and second["ok"] and not set(first["keys"]) & set(second["keys"])


def kind(pair):
    """Pairs with the same code points, once what they have in common at both ends is cut, are of one kind."""
    first, second = pair
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    while first and second and first[-1] == second[-1]:
        first, second = first[:-1], second[:-1]
    return first, second


def balanced(pairs):
    """One pair of each kind in turn, so that no kind outweighs the others by its number of letters."""
    shuffled, kinds = random.Random(0).sample(pairs, len(pairs)), defaultdict(list)
    for pair in shuffled:
        kinds[kind(pair)].append(pair)
    turns = itertools.zip_longest(*random.Random(0).sample(list(kinds.values()), len(kinds)))
    return list(itertools.islice(filter(None, itertools.chain.from_iterable(turns)), PAIRS_FOR_A_SCRIPT))


def measure_pairs(command, style="Sans"):
    totals = [0, 0, 0, 0]
    print(f"{'':12}{'pairs':>8}{'closed':>8}{'sample':>8}{'closed':>8}")
    for script in SCRIPTS:
        path = FONTS / f"Noto{style}{script}-Regular.ttf"
        if not path.exists():
            continue
        font, by_picture = Font(path), defaultdict(list)
        for text in sequences(command, script):
            by_picture[font.picture(text)].append(text)
        groups = [texts for picture, texts in by_picture.items() if picture and len(texts) > 1]
        before, after = (sign_up(command, profile, sum(groups, [])) for profile in (BEFORE, AFTER))
        pairs = [pair for texts in groups for pair in itertools.combinations(texts, 2) if is_open(before, pair)]
        sample = balanced(pairs)
        closed = lambda pairs: sum(not is_open(after, pair) for pair in pairs)
        counts = [len(pairs), closed(pairs), len(sample), closed(sample)]
        totals = [total + count for total, count in zip(totals, counts)]
        print(f"{script:12}" + "".join(f"{count:8}" for count in counts))
        for left in sorted({kind(pair): pair for pair in sample if is_open(after, pair)}.values()):
            print("    open:", " = ".join(" ".join(f"{ord(c):04X}" for c in text) for text in left))
    print(f"{'all':12}" + "".join(f"{count:8}" for count in totals))


def measure_words(command, *lists):
    totals = [0, 0, 0]
    print(f"{'':24}{'passed':>9}{'refused':>9}{'new key':>9}")
    for path in map(Path, lists):
        # A hunspell dictionary has flags after a slash.
        words = sorted({line.split("/")[0].strip() for line in path.read_text("utf-8").split("\n")} - {""})
        before, after = (sign_up(command, profile, words) for profile in (BEFORE, AFTER))
        passed = [word for word in before if before[word]["ok"]]
        refused = [word for word in passed if not after[word]["ok"]]
        counts = [len(passed), len(refused), sum(before[word]["keys"] != after[word]["keys"] for word in passed)]
        totals = [total + count for total, count in zip(totals, counts)]
        print(f"{path.name:24}" + "".join(f"{count:9}" for count in counts), *refused[:3])
    print(f"{'all':24}" + "".join(f"{count:9}" for count in totals))


if __name__ == "__main__":
    {"pairs": measure_pairs, "words": measure_words}[sys.argv[1]](*sys.argv[2:])
