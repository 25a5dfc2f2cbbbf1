from tests.monitoring.operations.conftest import scene

__all__ = ["scene"]
