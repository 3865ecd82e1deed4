import re
from pathlib import Path

from samples import print_flips, print_lengths

for kind, source in map(str.split, Path("jobs.txt").read_text().splitlines()):
    regex = re.compile(source)
    if kind == "chars":
        print_flips(regex.fullmatch)
    else:
        print_lengths(lambda text: match.end() if (match := regex.match(text)) else 0, regex.fullmatch)
