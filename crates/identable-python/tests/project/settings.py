import os
import tempfile
from pathlib import Path

import identable

IDENTABLE_PROFILE = identable.Profile("username", unicode="18.0", max_length=30, reserved=["admin"])
INSTALLED_APPS = ["django.contrib.auth", "django.contrib.contenttypes", "identable.django"]
ROOT_URLCONF = "urls"
SECRET_KEY = "only for tests"

if "PGHOST" in os.environ:
    DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": "postgres"}}
else:
    # Two connections can race only for a database in a file.
    FOLDER = tempfile.TemporaryDirectory()
    FILE = Path(FOLDER.name, "db.sqlite3")
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": FILE, "TEST": {"NAME": FILE}}}
