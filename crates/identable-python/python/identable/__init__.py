"""Check names, domains and email addresses from strangers, by the Unicode release that you name.

>>> site = Profile("username", unicode="18.0", max_length=30, reserved=["admin"])
>>> site.check("Anna").login
'anna'
>>> site.check("ADMlN").problems[0].rule
'reserved'
>>> domain("bücher.example", unicode="18.0").ascii
'xn--bcher-kva.example'
"""

from ._native import Domain, Email, Precis, Problem, Profile, Resemblance, Verdict, domain, email, precis

__all__ = ["Domain", "Email", "Precis", "Problem", "Profile", "Resemblance", "Verdict", "domain", "email", "precis"]
