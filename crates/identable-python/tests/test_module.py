"""The module behaves as Python's own do."""

import doctest
import pickle
import re
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import identable
from identable import Profile

ROOT = Path(__file__).parents[3]
SITE = Profile("username", unicode="18.0", max_length=30, reserved=["admin"])


class Module(unittest.TestCase):
    def test_indexes_count_code_points(self):
        name = "\U0001f600 p\u0430ypal"
        [problem] = Profile("nickname", unicode="18.0").check(name).problems
        self.assertEqual((name[problem.start : problem.end], problem.replacement), ("\u0430", "a"))

    def test_a_lone_surrogate_is_a_problem(self):
        text = "\U00020000a\ud83d\ude00"
        for answer in [
            SITE.check(text),
            identable.domain(text, unicode="18.0"),
            identable.email(text, unicode="18.0"),
            identable.precis(text, profile="opaque-string", unicode="18.0"),
        ]:
            self.assertFalse(answer.ok or answer)
            places = [(problem.rule, problem.start, problem.end) for problem in answer.problems]
            self.assertEqual(places, [("lone-surrogate", 2, 3), ("lone-surrogate", 3, 4)])
            self.assertIn("lone-surrogate", repr(answer))
        self.assertEqual((SITE.check(text).keys, SITE.check(text).login), ([], None))

    def test_wrong_arguments_raise_the_usual_exceptions(self):
        for error, words, call in [
            (TypeError, "unicode", lambda: Profile("username")),
            (TypeError, "unicode", lambda: identable.domain("a.com")),
            (TypeError, "str", lambda: SITE.check(b"anna")),
            (TypeError, "maxlength", lambda: Profile("username", unicode="18.0", maxlength=3)),
            (TypeError, "one string", lambda: Profile("username", unicode="18.0", reserved="admin")),
            (TypeError, "bool", lambda: Profile("username", unicode="18.0", max_length=True)),
            (ValueError, "short enough", lambda: Profile("username", unicode="18.0", max_length=0)),
            (ValueError, "choose from", lambda: Profile("./site.toml", unicode="18.0")),
            (ValueError, "18.0", lambda: Profile("username", unicode="99.0")),
            (ValueError, "Klingon", lambda: Profile("username", unicode="18.0", scripts=["Klingon"])),
            (ValueError, "your own domain", lambda: identable.domain("a.com", unicode="18.0", owned=["a b"])),
            (ValueError, "names no release", lambda: Profile.read(ROOT / "crates/identable-profile/profiles/c.toml")),
            (FileNotFoundError, "missing.toml", lambda: Profile.read("missing.toml")),
        ]:
            with self.subTest(words), self.assertRaisesRegex(error, words):
                call()

    def test_a_pickle_needs_no_file(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "root.toml").write_text("extends = 'username'\nunicode = '17.0'")
            Path(folder, "base.toml").write_text("extends = './root.toml'\nsecurity.reserved = ['admin']")
            Path(folder, "site.toml").write_text("extends = './base.toml'\nsecurity.max-length = 5")
            read = Profile.read(Path(folder, "site.toml"))
        for profile in [read, SITE]:
            copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(profile))))
            for name in ["Anna", "ADMlN", "Annabel", "a b"]:
                self.assertEqual(repr(copy.check(name)), repr(profile.check(name)))

    def test_a_released_pickle_opens(self):
        site = pickle.loads((ROOT / "tests/frozen/profile-1.pickle").read_bytes())
        self.assertEqual((site.unicode, site.check("ADMlN").problems[0].rule), ("18.0.0", "reserved"))

    def test_threads_share_a_profile(self):
        names = [f"Anna{number}" for number in range(2000)]
        with ThreadPoolExecutor(8) as pool:
            logins = list(pool.map(lambda name: SITE.check(name).login, names))
        self.assertEqual(logins, [name.lower() for name in names])

    def test_the_examples(self):
        self.assertEqual(doctest.testmod(identable).failed, 0)
        pages = [(ROOT / page).read_text("utf-8") for page in ["README.md", "docs/libraries.md"]]
        examples = [
            code for page in pages for code in re.findall(r"```python\n(import identable\n.*?)```", page, re.DOTALL)
        ]
        self.assertGreater(len(examples), 1)
        for code in examples:
            subprocess.run([sys.executable, "-c", code], check=True)
