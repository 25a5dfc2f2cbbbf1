from contracts.prequalification.resources import applications, tests  # noqa: F401
