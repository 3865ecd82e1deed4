from collections.abc import Iterable, Sequence
from os import PathLike
from typing import Literal, TypeAlias, final

__all__ = [
    "Domain",
    "Email",
    "Precis",
    "Problem",
    "Profile",
    "Resemblance",
    "Verdict",
    "_restore",
    "domain",
    "email",
    "precis",
]

_Level: TypeAlias = Literal[
    "ascii-only",
    "single-script",
    "highly-restrictive",
    "moderately-restrictive",
    "minimally-restrictive",
    "unrestricted",
]

@final
class Profile:
    """The rules for a name, in one Unicode release. Threads can share a profile, and it can be pickled."""

    def __new__(
        cls,
        name: str,
        *,
        unicode: str,
        stable_since: str | None = None,
        max_length: int | None = None,
        reserved: Iterable[str] | None = None,
        scripts: Iterable[str] | None = None,
        languages: Iterable[str] | None = None,
        confusables: Sequence[Iterable[str]] | None = None,
        highest_level: _Level | None = None,
        guard_spellings: bool | None = None,
    ) -> Profile:
        """Start from a built-in profile, such as "username". Each option is the key of that name in a profile file."""
    @staticmethod
    def read(path: str | PathLike[str], *, unicode: str | None = None) -> Profile:
        """Load a profile file. Either the file or `unicode` must name a release, and `unicode` wins."""
    @property
    def unicode(self) -> str:
        """The release, such as "18.0.0"."""
    def check(self, name: str) -> Verdict:
        """Judge a name as it was typed. No string makes this raise."""

@final
class Verdict:
    """All that a sign-up needs to know of a name."""

    @property
    def ok(self) -> bool:
        """Whether the name has no problem. This is also the truth value of the whole answer."""
    @property
    def problems(self) -> list[Problem]:
        """What is wrong, in the order of the text."""
    def __bool__(self) -> bool: ...
    @property
    def suggestion(self) -> str | None:
        """A whole name that would pass, if there is an obvious one."""
    @property
    def login(self) -> str | None:
        """The form to log in by, usually the name without case. A name with a lone surrogate has none."""
    @property
    def keys(self) -> list[str]:
        """Store all of these under one unique index. Two names look alike if they share one."""

@final
class Problem:
    """One thing that is wrong. `text[problem.start:problem.end]` is the culprit."""

    @property
    def rule(self) -> str:
        """The name of the rule, which does not change, such as "reserved"."""
    @property
    def message(self) -> str:
        """A sentence in English for the person at the form. Escape it for HTML."""
    @property
    def replacement(self) -> str | None:
        """What to write in place of the culprit, if that is known."""
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...

@final
class Resemblance:
    """How a domain resembles one of yours."""

    @property
    def owned(self) -> str:
        """Your domain, as you wrote it."""
    @property
    def kind(self) -> Literal["lookalike", "similar", "ending", "embedded"]: ...

@final
class Domain:
    """The answer of `domain`."""

    @property
    def ok(self) -> bool:
        """Whether the domain has no problem. This is also the truth value of the whole answer."""
    @property
    def problems(self) -> list[Problem]:
        """What is wrong, in the order of the text."""
    def __bool__(self) -> bool: ...
    @property
    def valid(self) -> bool:
        """Whether it is a domain name at all. A valid one can still be deceptive, and so not `ok`."""
    @property
    def ascii(self) -> str | None:
        """The form to store and to look up, with Punycode."""
    @property
    def unicode(self) -> str | None:
        """The form without Punycode. It may be deceptive, so show `display`."""
    @property
    def display(self) -> str:
        """The form that is safe to show."""
    @property
    def key(self) -> str | None:
        """A key that all spellings and look-alikes of the domain share."""
    @property
    def imitates(self) -> list[str]:
        """The owned domains that it matches with a look-alike or a similar letter. This does not affect `ok`."""
    @property
    def resembles(self) -> list[Resemblance]:
        """Every owned domain that it resembles in any way."""

@final
class Email:
    """The answer of `email`."""

    @property
    def ok(self) -> bool:
        """Whether the address has no problem. This is also the truth value of the whole answer."""
    @property
    def problems(self) -> list[Problem]:
        """What is wrong, in the order of the text."""
    def __bool__(self) -> bool: ...
    @property
    def normalized(self) -> str | None:
        """The bare address to store."""
    @property
    def key(self) -> str | None:
        """A key that all spellings and look-alikes of the address share."""
    @property
    def imitates(self) -> list[str]:
        """The owned domains that it matches with a look-alike or a similar letter. This does not affect `ok`."""
    @property
    def resembles(self) -> list[Resemblance]:
        """Every owned domain that it resembles in any way."""

@final
class Precis:
    """The answer of `precis`."""

    @property
    def ok(self) -> bool:
        """Whether the text has no problem. This is also the truth value of the whole answer."""
    @property
    def problems(self) -> list[Problem]:
        """What is wrong, in the order of the text."""
    def __bool__(self) -> bool: ...
    @property
    def result(self) -> str | None:
        """The enforced string, which is the one to store."""
    @property
    def comparison_form(self) -> str | None:
        """Two texts are the same if these are equal."""

def domain(
    name: str, *, unicode: str, owned: Iterable[str] | None = None, level: _Level | None = None, whatwg: bool = False
) -> Domain:
    """Check a domain name, and say how it resembles those that are `owned`. `whatwg` reads it as a URL's host."""

def email(
    address: str,
    *,
    unicode: str,
    owned: Iterable[str] | None = None,
    level: _Level | None = None,
    sign_up: bool = False,
) -> Email:
    """Check an email address. With `sign_up`, it must be bare, and have a dot in its domain."""

def precis(
    text: str,
    *,
    profile: Literal["username-case-mapped", "username-case-preserved", "opaque-string", "nickname"],
    unicode: str,
) -> Precis:
    """Enforce the IETF's rules for a username, a password or a nickname (RFC 8265 and 8266)."""

def _restore(files: list[tuple[str, str]], unicode: str) -> Profile: ...
