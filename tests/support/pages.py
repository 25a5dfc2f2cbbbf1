"""Reading a page without depending on how its template is laid out."""

import re


def on_one_line(response):
    """The page's HTML, with a single space for each run of whitespace."""
    return re.sub(r"\s+", " ", response.text)
