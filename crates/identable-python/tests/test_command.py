"""The module gives the command's answers. `.ci/libraries` runs these tests, and names the command in IDENTABLE."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import identable

COMMAND = os.environ["IDENTABLE"]
ROOT = Path(__file__).parents[3]
CASES = [json.loads(line) for line in (ROOT / "tests/tests/runtime/cases.jsonl").read_text("utf-8").splitlines()]
WORDS = [word for path in sorted(ROOT.glob("tests/corpus/*.txt")) for word in path.read_text("utf-8").split()]
# The command reads one text from each line.
ODD = [text for case in CASES for text in (case["input"], case.get("other")) if text and not {"\n", "\r"} & set(text)]
ODD += ["\U0001f600" + text for text in ODD]
OWNED = ["paypal.com", "apple.com", "example.com"]


def ask(arguments, texts):
    done = subprocess.run(
        [COMMAND, "--json", *arguments], input="\n".join(texts).encode(), capture_output=True, check=False
    )
    assert done.returncode < 2, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


class Command(unittest.TestCase):
    def assert_same(self, arguments, texts, call, attributes):
        """`attributes` has the JSON key of each attribute."""
        for text, expected in zip(texts, ask(arguments, texts), strict=True):
            answer, utf8 = call(text), text.encode()
            self.assertEqual(
                [(p.rule, p.message, p.replacement, text[: p.start], text[p.start : p.end]) for p in answer.problems],
                [
                    (
                        p["rule"],
                        p["message"],
                        p.get("replacement"),
                        utf8[: p["offset"]].decode(),
                        utf8[p["offset"] :][: p["length"]].decode(),
                    )
                    for p in expected["problems"]
                ],
            )
            for attribute, key in {"ok": "ok", **attributes}.items():
                value = getattr(answer, attribute)
                if attribute == "resembles":
                    value = [{"owned": one.owned, "kind": one.kind} for one in value]
                self.assertEqual(value, expected.get(key), f"{attribute} of {text!a}")

    def assert_same_names(self, profile, argument, texts):
        arguments = ["check", "--keys", "--profile", argument, "--unicode", profile.unicode]
        attributes = {"suggestion": "suggestion", "login": "comparison_form", "keys": "keys"}
        self.assert_same(arguments, texts, profile.check, attributes)

    def test_built_in_profiles(self):
        self.assert_same_names(identable.Profile("username", unicode="18.0"), "username", WORDS)
        for name in ["username", "handle", "display-name", "nickname", "cpp"]:
            for release in ["12.0", "16.0", "18.0"]:
                self.assert_same_names(identable.Profile(name, unicode=release), name, ODD + WORDS[::100])

    def test_options_are_the_keys_of_a_file(self):
        site = identable.Profile(
            "username",
            unicode="18.0",
            stable_since="16.0",
            max_length=8,
            reserved={"admin", "paypal"},
            scripts=["Latin", "Cyrillic", "Bopomofo"],
            confusables=[("vv", "w")],
            highest_level="single-script",
            guard_spellings=False,
        )
        text = """extends = 'username'\nstable-since = '16.0'\n[security]\nmax-length = 8
            reserved = ['admin', 'paypal']\nscripts = ['Latin', 'Cyrillic', 'Bopomofo']
            confusables = [['vv', 'w']]\nhighest-level = 'single-script'\nguard-spellings = false"""
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "site.toml")
            path.write_text(text)
            for profile in [site, identable.Profile.read(path, unicode="18.0")]:
                self.assert_same_names(profile, str(path), [*ODD, "ㄅㄆ", "vvard", *WORDS[::20]])

    def test_domains(self):
        names = ODD + [f"{word}.com" for word in WORDS[::10]]
        attributes = {key: key for key in ["valid", "ascii", "unicode", "key", "display", "imitates", "resembles"]}
        self.assert_same(
            ["domain", "--unicode=18.0", *(f"--owned={name}" for name in OWNED)],
            names,
            lambda name: identable.domain(name, unicode="18.0", owned=OWNED),
            attributes,
        )
        self.assert_same(
            ["domain", "--unicode=15.0", "--whatwg", "--level=ascii-only"],
            names,
            lambda name: identable.domain(name, unicode="15.0", whatwg=True, level="ascii-only"),
            attributes,
        )

    def test_addresses(self):
        addresses = ODD + [f"{word}@p\u0430ypal.com" for word in WORDS[::50]]
        for sign_up in [False, True]:
            self.assert_same(
                ["email", "--unicode=18.0", "--owned=paypal.com", *["--sign-up"] * sign_up],
                addresses,
                lambda text, sign_up=sign_up: identable.email(text, unicode="18.0", owned=OWNED[:1], sign_up=sign_up),
                {key: key for key in ["key", "normalized", "imitates", "resembles"]},
            )

    def test_precis(self):
        for name in ["username-case-mapped", "username-case-preserved", "opaque-string", "nickname"]:
            self.assert_same(
                ["precis", "--unicode=17.0", f"--profile={name}"],
                ODD + WORDS[::50],
                lambda text, name=name: identable.precis(text, profile=name, unicode="17.0"),
                {"result": "result", "comparison_form": "comparison_form"},
            )
