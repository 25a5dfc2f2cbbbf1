"""The application with every request rolled back, so that each meets the same data and no job ever runs."""

from django.db import connection, transaction

from portal.wsgi import application as real

respond = real.get_response


def respond_and_forget(request):
    with transaction.atomic():
        response = respond(request)
        if request.method != "GET" and response.status_code < 300:
            connection.check_constraints()  # As a commit would.
        transaction.set_rollback(True)
    return response


real.get_response = respond_and_forget
application = real
