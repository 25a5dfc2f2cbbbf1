"""Schedule 5 as pure functions: the injection profiles, and the judgement of a recording."""
