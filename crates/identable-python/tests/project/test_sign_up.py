from concurrent.futures import ThreadPoolExecutor
from io import StringIO
from threading import Barrier
from unittest import mock

import identable
from django.contrib.auth.models import User
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.core.management import call_command
from django.db import connection
from django.test import Client, TransactionTestCase
from identable.django.models import NameKey
from identable.django.names import save_user


def sign_up(name):
    """Returns the codes of the form's errors."""
    errors = Client().post("/sign-up", {"username": name}).json()
    return [error["code"] for error in errors.get("username", [])]


class SignUp(TransactionTestCase):
    def test_problems_and_look_alikes_are_errors_of_the_form(self):
        self.assertEqual(sign_up("Noel"), [])
        self.assertEqual([sign_up(name) for name in ["Noel", "NOEL", "NoeI"]], [["taken"]] * 3)
        self.assertEqual((sign_up("ADMlN"), sign_up("a%s")), (["reserved"], ["continue"]))
        self.assertEqual(sign_up("한" * 30), [])

    def test_one_of_two_racing_sign_ups_wins(self):
        # Both have passed every check before either of them writes.
        barrier, save = Barrier(2), User.save

        def race(name):
            try:
                return sign_up(name)
            finally:
                connection.close()

        for pair in [("Noel", "NoeI"), ("modern", "modem"), ("anna", "anna")]:
            with (
                mock.patch.object(User, "save", lambda user: (barrier.wait(30), save(user))),
                ThreadPoolExecutor(2) as pool,
            ):
                self.assertEqual(sorted(pool.map(race, pair)), [[], ["taken"]])
            self.assertEqual(User.objects.filter(username__in=pair).count(), 1)

    def test_a_new_name_replaces_the_keys(self):
        user = User(username="noel")
        save_user(user)
        sign_up("anna")
        for name in ["noel", "Noel", "leon"]:
            user.username = name
            save_user(user)
        user.username = "Anna"
        self.assertRaises(ValidationError, save_user, user)
        self.assertEqual((sign_up("NoeI"), sign_up("Ieon")), ([], ["taken"]))

    def test_existing_users_get_keys_and_keep_their_names(self):
        _, younger = (User.objects.create(username=name) for name in ["modern", "modem"])
        call_command("identable_keys", stdout=StringIO())
        save_user(younger)
        self.assertEqual((sign_up("rnodern"), User.objects.count()), (["taken"], 2))

    def test_keys_of_another_release_are_not_trusted(self):
        sign_up("Noel")
        with self.settings(IDENTABLE_PROFILE=identable.Profile("username", unicode="17.0")):
            self.assertRaises(ImproperlyConfigured, save_user, User(username="NoeI"))
            call_command("identable_keys", stdout=StringIO())
            self.assertEqual(sign_up("NoeI"), ["taken"])
        self.assertEqual({key.unicode for key in NameKey.objects.all()}, {"17.0.0"})

    def test_the_migration_is_the_model(self):
        call_command("makemigrations", "--check", "--dry-run", stdout=StringIO())
