"""The `deadband` command: Django's management commands, with hyphens allowed in their names."""

import io
import os
import sys
from importlib import import_module

from portal.kit import garbage

NOT_FOR_THE_DEMO = ("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "DEADBAND_S3_BUCKET", "DEADBAND_DEMO", "DEADBAND_LOCAL")
# These need no database, so they skip Django's start-up, which would take longer than their work.
STANDALONE = {
    "score": "monitoring.response",
    "health": "monitoring.health",
    "backtest": "monitoring.planning",
    "assess_test": "contracts.prequalification",
    "clear": "contracts.auction",
    "check_br": "monitoring.reserve",
    "check_reserve": "monitoring.slow_reserve",
    "settle_stor": "settlement.reports",
    "watch": "monitoring.live",
    "export": "monitoring.live",
    "push": "monitoring.uploads",
}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
    garbage.reuse_freed_memory()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() in ("ascii", "ansi_x3.4-1968", "cp1252"):
            stream.reconfigure(encoding="utf-8", errors="replace")  # Output holds £ and −.
    program, *arguments = sys.argv
    if arguments[:1] == ["shadow"]:
        arguments = _in_the_shadow(arguments)
    position = 1 if arguments[:1] == ["help"] else 0
    if len(arguments) > position and not arguments[position].startswith("-"):
        arguments[position] = arguments[position].replace("-", "_")
    if arguments and arguments[0] in STANDALONE:
        _run_standalone(program, arguments[0], arguments[1:])
    if arguments[:1] == ["demo"]:
        # The demo has public logins, so it must never reach a real installation's data.
        for name in NOT_FOR_THE_DEMO:
            os.environ.pop(name, None)
    _run_in_django(program, arguments)


def _in_the_shadow(arguments: list[str]) -> list[str]:
    """`shadow` starts the shadow, and `shadow backup FOLDER`, or any other command, runs on its data."""
    from portal import local

    names_a_command = len(arguments) > 1 and not arguments[1].startswith("-")
    if names_a_command and arguments[1] == "demo":
        sys.exit("The demo has public logins, so it cannot run on a shadow's data. Run `deadband demo`.")
    try:
        local.enter(os.environ)
    except OSError as error:
        sys.exit(f"The shadow's folder cannot be made: {error}. Name another in DEADBAND_DATA_DIR.")
    return arguments[1:] if names_a_command else arguments


class _WithoutPandas:
    """No command uses pandas, but Arrow loads it wherever it is installed. That would make `score` a fifth slower."""

    def find_spec(self, name: str, path: object, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("Deadband's commands run without pandas.", name=name)


def _run_standalone(program: str, name: str, arguments: list[str]) -> None:
    sys.meta_path.insert(0, _WithoutPandas())
    command = import_module(f"{STANDALONE[name]}.management.commands.{name}").Command()
    command._called_from_command_line = True  # So that a bad argument prints the usage.
    options = vars(command.create_parser(program, name.replace("_", "-")).parse_args(arguments))
    status = command.run_standalone(options)
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)  # Arrow's threads can abort Python's own shutdown, turning a success into status 134.


def _run_in_django(program: str, arguments: list[str]) -> None:
    import django
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line

    try:
        settings.INSTALLED_APPS  # noqa: B018 - Loads them.
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    django.setup()
    garbage.keep_what_is_loaded()
    execute_from_command_line([program, *arguments])
