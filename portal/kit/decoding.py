"""Bytes as text. The library is held to the encodings that people's spreadsheets write, so `£4.50` is never `Ł4.50`."""

import chardet

_ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")


def encoding_of(data: bytes) -> str:
    """Python's name for the encoding. What is in none of them is called UTF-8, and fails as that."""
    found = chardet.detect(data, include_encodings=_ENCODINGS, max_bytes=len(data) + 1, compat_names=False)
    return found["encoding"] or "utf-8"
