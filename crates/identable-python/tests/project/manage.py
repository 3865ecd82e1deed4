"""A Django project with a sign-up form. `python manage.py test` uses PostgreSQL if PGHOST is set."""

import os

from django.core.management import execute_from_command_line

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
execute_from_command_line()
