"""Checking a username, and saving a user together with the keys of the name."""

from hashlib import sha256

from django.conf import settings
from django.contrib.auth import get_user_model
from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db import IntegrityError, router, transaction

from .. import Profile
from .models import NameKey

__all__ = ["save_user", "validate_name"]


def validate_name(name: str, user: AbstractBaseUser | None = None) -> None:
    """Raise ValidationError if `name` has a problem, or looks like the name of anyone but `user`.

    Each error's code is the name of the broken rule, or "taken". A user may always keep their current name.
    """
    if user is not None and _is_stored_name(user, name):
        return
    verdict = _profile().check(name)
    if not verdict.ok:
        # Django formats a message with its parameters, so the message must not be the template.
        details = [
            {"message": problem.message, "culprit": name[problem.start : problem.end], "suggestion": verdict.suggestion}
            for problem in verdict.problems
        ]
        raise ValidationError(
            [
                ValidationError("%(message)s", code=problem.rule, params=params)
                for problem, params in zip(verdict.problems, details, strict=True)
            ]
        )
    _refuse_keys_of_another_release()
    taken = NameKey._default_manager.using(_database()).filter(digest__in=_digests(name))
    if taken.exclude(user=user.pk if user else None).exists():
        raise ValidationError("this name is taken, or looks like one that is; choose another", code="taken")


def save_user(user: AbstractBaseUser) -> None:
    """Save a new or renamed user and the keys of the name, or raise ValidationError and save nothing.

    If two look-alike names sign up at the same moment, the database accepts only one of them.
    """
    name, pk, is_new = user.get_username(), user.pk, user._state.adding
    keeps_name = _is_stored_name(user, name)
    validate_name(name, user)
    try:
        with transaction.atomic(using=_database()):
            user.save()
            keys = NameKey._default_manager.using(_database())
            keys.filter(user=user.pk).delete()
            # An account that was created before keys were stored may share a key with an older account.
            keys.bulk_create(_rows(user.pk, name), ignore_conflicts=keeps_name)
    except IntegrityError:
        user.pk, user._state.adding = pk, is_new
        validate_name(name, user)
        raise


def _profile() -> Profile:
    profile = getattr(settings, "IDENTABLE_PROFILE", None)
    if not isinstance(profile, Profile):
        raise ImproperlyConfigured('set IDENTABLE_PROFILE, such as to identable.Profile("username", unicode="18.0")')
    return profile


def _database() -> str:
    """Return the database that users are written to. Reads use it too, because a replica could be behind."""
    return router.db_for_write(get_user_model())


def _digests(name: str) -> list[str]:
    """Return the SHA-256 of each of the name's keys, sorted so that two sign-ups cannot deadlock."""
    return sorted(sha256(key.encode()).hexdigest() for key in _profile().check(name).keys)


def _rows(pk: object, name: str) -> list[NameKey]:
    return [NameKey(digest=digest, unicode=_profile().unicode, user_id=pk) for digest in _digests(name)]


def _name_field() -> str:
    return str(get_user_model().USERNAME_FIELD)


def _is_stored_name(user: AbstractBaseUser, name: str) -> bool:
    users = get_user_model()._base_manager.using(_database())
    stored = users.filter(pk=user.pk).values_list(_name_field(), flat=True)
    return not user._state.adding and stored.first() == name


def _refuse_keys_of_another_release() -> None:
    """Raise if the stored keys are of another release. They would never match, so any look-alike would pass."""
    stored = NameKey._default_manager.using(_database()).values_list("unicode", flat=True).first()
    if stored not in (None, _profile().unicode):
        raise ImproperlyConfigured(
            f"the stored keys are of Unicode {stored}, and IDENTABLE_PROFILE is of {_profile().unicode}; "
            "run `manage.py identable_keys`"
        )
