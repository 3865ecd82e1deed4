import re
from pathlib import Path

from samples import print_flips, print_lengths

for kind, source, anchored in map(str.split, Path("jobs.txt").read_text().splitlines()):
    regex, whole = re.compile(source), re.compile(anchored)
    if kind == "chars":
        print_flips(whole.search)
    else:
        print_lengths(lambda text: match.end() if (match := regex.match(text)) else 0, whole.search)
