from typing import Any

from django.conf import settings
from django.db import models


class NameKey(models.Model):
    """One key of one user's name. The primary key is what keeps two look-alikes from both signing up."""

    # A key can outgrow an index, so this is its SHA-256.
    digest: "models.CharField[str, str]" = models.CharField(max_length=64, primary_key=True)
    unicode: "models.CharField[str, str]" = models.CharField(max_length=16)
    user: "models.ForeignKey[Any, Any]" = models.ForeignKey(
        settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+"
    )

    def __str__(self) -> str:
        return self.digest
