from itertools import islice
from typing import Any

from django.contrib.auth import get_user_model
from django.core.management.base import BaseCommand
from django.db import transaction

from ...models import NameKey
from ...names import _database, _name_field, _rows

BATCH = 1000


class Command(BaseCommand):
    help = "Make the keys of every username anew. Run it after adding the app, and after changing the profile."

    def handle(self, *args: Any, **options: Any) -> None:
        model, keys, count = get_user_model(), NameKey._default_manager.using(_database()), 0
        users = model._base_manager.using(_database()).order_by("pk").values_list("pk", _name_field())
        with transaction.atomic(using=_database()):
            keys.all().delete()
            pending = users.iterator()
            while batch := list(islice(pending, BATCH)):
                # Look-alikes that are already in keep their accounts, and the first one keeps the key.
                keys.bulk_create([row for pk, name in batch for row in _rows(pk, name)], ignore_conflicts=True)
                count += len(batch)
        self.stdout.write(f"Stored the keys of {count} users.")
