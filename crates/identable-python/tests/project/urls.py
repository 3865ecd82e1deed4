from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.http import JsonResponse
from django.urls import path
from identable.django.names import save_user, validate_name


class SignUpForm(forms.Form):
    username = forms.CharField(validators=[validate_name])


def sign_up(request):
    form = SignUpForm(request.POST)
    if form.is_valid():
        try:
            save_user(User(username=form.cleaned_data["username"]))
        except ValidationError as error:
            form.add_error("username", error)
    return JsonResponse(form.errors.get_json_data())


urlpatterns = [path("sign-up", sign_up)]
