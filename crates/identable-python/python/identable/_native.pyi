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
        """Load a built-in profile, such as "username", for the Unicode release `unicode`.

        Each option sets the profile key of the same name. For example, `max_length` sets `max-length`.
        """
    @staticmethod
    def read(path: str | PathLike[str], *, unicode: str | None = None) -> Profile:
        """Load a profile file. The file or `unicode` must name a Unicode release. If both do, `unicode` is used."""
    @property
    def unicode(self) -> str:
        """The Unicode release, such as "18.0.0"."""
    def check(self, name: str) -> Verdict:
        """Check a name as it was typed. An invalid name gives a verdict with problems, and never raises an error."""

@final
class Verdict:
    """The result of `Profile.check`: everything that a sign-up needs to know about a name."""

    @property
    def ok(self) -> bool:
        """Whether the name has no problems. Calling `bool()` on this object gives the same answer."""
    @property
    def problems(self) -> list[Problem]:
        """The problems, in the order in which they occur in the text."""
    def __bool__(self) -> bool: ...
    @property
    def suggestion(self) -> str | None:
        """A valid name to offer instead, if there is an obvious one."""
    @property
    def login(self) -> str | None:
        """The form to find the account by, usually the name without case. None if the name has a lone surrogate."""
    @property
    def keys(self) -> list[str]:
        """The name's keys. Two names that share a key look alike, so store all the keys under one unique index."""

@final
class Problem:
    """One problem with a text. `text[problem.start:problem.end]` is the part that causes the problem."""

    @property
    def rule(self) -> str:
        """The name of the broken rule, such as "reserved". Rule names do not change between versions."""
    @property
    def message(self) -> str:
        """An English sentence to show to the user. Escape it before you put it in HTML."""
    @property
    def replacement(self) -> str | None:
        """What to write in place of `text[start:end]`, if a replacement is known."""
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...

@final
class Resemblance:
    """How a domain resembles one of the domains that you passed as `owned`."""

    @property
    def owned(self) -> str:
        """Your domain, as you wrote it."""
    @property
    def kind(self) -> Literal["lookalike", "similar", "ending", "embedded"]: ...

@final
class Domain:
    """The result of `domain()`."""

    @property
    def ok(self) -> bool:
        """Whether the domain has no problems. Calling `bool()` on this object gives the same answer."""
    @property
    def problems(self) -> list[Problem]:
        """The problems, in the order in which they occur in the text."""
    def __bool__(self) -> bool: ...
    @property
    def valid(self) -> bool:
        """Whether the text is a well-formed domain name. A valid name can still be deceptive, and is then not `ok`."""
    @property
    def ascii(self) -> str | None:
        """The ASCII form, with Punycode (`xn--`). Use this form to store and to look up the domain."""
    @property
    def unicode(self) -> str | None:
        """The form without Punycode. This form may be deceptive, so show `display` to users instead."""
    @property
    def display(self) -> str:
        """The form that is safe to show."""
    @property
    def key(self) -> str | None:
        """A key that all spellings and look-alikes of the domain share."""
    @property
    def imitates(self) -> list[str]:
        """The `owned` domains that this domain imitates with a look-alike or similar letter. Does not affect `ok`."""
    @property
    def resembles(self) -> list[Resemblance]:
        """Every `owned` domain that this domain resembles in any way."""

@final
class Email:
    """The result of `email()`."""

    @property
    def ok(self) -> bool:
        """Whether the address has no problems. Calling `bool()` on this object gives the same answer."""
    @property
    def problems(self) -> list[Problem]:
        """The problems, in the order in which they occur in the text."""
    def __bool__(self) -> bool: ...
    @property
    def normalized(self) -> str | None:
        """The address to store, without any display name."""
    @property
    def key(self) -> str | None:
        """A key that all spellings and look-alikes of the address share."""
    @property
    def imitates(self) -> list[str]:
        """The `owned` domains that this domain imitates with a look-alike or similar letter. Does not affect `ok`."""
    @property
    def resembles(self) -> list[Resemblance]:
        """Every `owned` domain that this domain resembles in any way."""

@final
class Precis:
    """The result of `precis()`."""

    @property
    def ok(self) -> bool:
        """Whether the text has no problems. Calling `bool()` on this object gives the same answer."""
    @property
    def problems(self) -> list[Problem]:
        """The problems, in the order in which they occur in the text."""
    def __bool__(self) -> bool: ...
    @property
    def result(self) -> str | None:
        """The text after the PRECIS rules are applied. Store this form."""
    @property
    def comparison_form(self) -> str | None:
        """The form to compare. Two texts count as the same if their comparison forms are equal."""

def domain(
    name: str, *, unicode: str, owned: Iterable[str] | None = None, level: _Level | None = None, whatwg: bool = False
) -> Domain:
    """Check a domain name, and report how it resembles your own domains, which you list in `owned`.

    With `whatwg`, the name is converted as a browser converts the host of a URL.
    """

def email(
    address: str,
    *,
    unicode: str,
    owned: Iterable[str] | None = None,
    level: _Level | None = None,
    sign_up: bool = False,
) -> Email:
    """Check an email address. With `sign_up`, the address must have no display name, and a dot in its domain."""

def precis(
    text: str,
    *,
    profile: Literal["username-case-mapped", "username-case-preserved", "opaque-string", "nickname"],
    unicode: str,
) -> Precis:
    """Enforce the IETF's rules for a username, a password or a nickname (RFC 8265 and 8266)."""

def _restore(files: list[tuple[str, str]], unicode: str) -> Profile: ...
