"""Race generated Rust tables against packtab's and ucd-generate's, and weigh them.

Run it in a checkout, after `cargo xtask fetch 15.0.0` and `.ci/toolchains`:

    target/tools/python/bin/python tests/outputs/race/tables.py
"""

import io
import json
import re
import subprocess
from pathlib import Path

import packTab

ROOT = Path(__file__).parents[3]
WORK = ROOT / "target/tools/race-tables"
SETS = ["White_Space", "Math", "Uppercase", "Grapheme_Extend", "Alphabetic"]
MAPS = ["General_Category", "Script", "East_Asian_Width", "Word_Break"]
MAPS += ["Simple_Case_Folding", "Bidi_Mirroring_Glyph", "Digit_Value"]


def run(*words):
    return subprocess.run(words, cwd=WORK, check=True, stdout=subprocess.PIPE, text=True).stdout


def generate(entry, *options):
    (WORK / "it.toml").write_text(f"unicode = '15.0'\nshape = 'none'\n{entry}")
    command = ["cargo", "run", "--quiet", "--package", "identable-cli", "--manifest-path"]
    return json.loads(run(*command, ROOT / "Cargo.toml", "generate", "it.toml", "--json", *options))


def numbers(table):
    """Give each code point the number that a user of packtab would store for it."""
    pairs = [(c, to - c) for c, to in table.get("characters", [])]
    pairs += [(c, digit + 1) for c, digit in table.get("digits", [])]
    classes = table.get("values", {}).values() or [[], table.get("ranges", [])]
    for number, ranges in list(enumerate(classes))[1:]:
        pairs += [(c, number) for first, last in ranges for c in range(first, last + 1)]
    return dict(pairs)


def packed(data, compression):
    solution, code, text = packTab.pack_table(data, 0, compression), packTab.Code("it"), io.StringIO()
    language = packTab.languageClasses["rust"](unsafe_array_access=True)
    solution.genCode(code, "get", language=language, private=False)
    code.print_code(file=text, language=language)
    return text.getvalue(), solution.cost


def trie(name):
    source = run("bin/ucd-generate", "property-bool", ".", "--include", name, "--trie-set")
    arrays = re.findall(r"tree(\d)_level(\d): &\[(.*?)\]", source, re.S)
    size = sum(len(re.findall(r"\w+", body)) * (8 if tree == level else 1) for tree, level, body in arrays)
    return source, size


(WORK / "src").mkdir(parents=True, exist_ok=True)
for file in (ROOT / "data-cache/15.0.0").glob("*.txt"):
    (WORK / file.name).write_bytes(file.read_bytes())
if not (WORK / "bin/ucd-generate").exists():
    run("cargo", "install", "--quiet", "--debug", "--root", ".", "ucd-generate@0.3.1")

modules, races = [], []
for at, name in enumerate(SETS + MAPS):
    kind = "sets" if name in SETS else "maps"
    entry = f"sets.it = '[:{name}:]'" if name in SETS else f"maps.it = '{name}'"
    table = json.loads(generate(entry, "--language", "json")["source"])[kind]["it"]
    ours, smallest, data = generate(entry), generate(entry, "--layout", "smallest"), numbers(table)
    (theirs, size), (_, least) = packed(data, 1), packed(data, 10)
    modules += [f"mod ours{at} {{ {ours['source']} }}", f"mod packtab{at} {{ {theirs} }}"]
    peer = f"|c| packtab{at}::it_get(c as usize) as u32"
    own = f"|c| ours{at}::{'is_it' if name in SETS else 'it'}(c) as u32"
    if "characters" in table:
        peer = f"|c| char::from_u32((c as u32).wrapping_add(({peer})(c))).unwrap_or(c) as u32"
        peer = peer.replace("(|c| ", "(|c: char| ")
    elif "digits" in table:
        own = f"|c| ours{at}::it(c).map_or(0, |digit| digit as u32 + 1)"
    contenders, trie_size = [own, peer], ""
    if name in SETS:
        source, trie_size = trie(name)
        modules.append(f"mod trie{at} {{ {source} }}")
        contenders.append(f"|c| trie{at}::{name.upper()}.contains_char(c) as u32")
    sizes = f"{name} | {ours['table_bytes']} | {size} | {trie_size} | {smallest['table_bytes']} | {least}"
    races.append(f'race("{sizes}", &[{", ".join(f"&|text| sum(text, {it})" for it in contenders)}]);')

manifest = "[workspace]\n[package]\nname = 'race'\nedition = '2021'\n[dependencies]\nucd-trie = '0.1'"
(WORK / "Cargo.toml").write_text(manifest)
(WORK / "src/races.rs").write_text("\n".join(modules) + "\nfn races() {" + "\n".join(races) + "}")
(WORK / "src/main.rs").write_text((Path(__file__).with_suffix(".rs")).read_text())
print(run("cargo", "run", "--quiet", "--release", *sorted((ROOT / "tests/corpus").glob("*.txt"))))
