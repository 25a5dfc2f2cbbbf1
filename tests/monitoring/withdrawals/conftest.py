from tests.monitoring.operations.conftest import scene  # noqa: F401
