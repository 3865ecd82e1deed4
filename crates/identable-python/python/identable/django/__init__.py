"""A Django app that checks usernames, and keeps out those that look like one that is taken.

Add "identable.django" to INSTALLED_APPS, set IDENTABLE_PROFILE, and use `identable.django.names`.
"""
