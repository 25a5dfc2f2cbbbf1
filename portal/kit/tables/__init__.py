"""The one reader of tabular files. Describe a file with a `Layout`, `unpack` it, and call `read_table`."""

from portal.kit.tables.layout import Column, Kind, Layout, ReadOptions
from portal.kit.tables.reader import read_pieces, read_table, recognise
from portal.kit.tables.source import Source, unpack
from portal.kit.tables.table import Table

__all__ = [
    "Column",
    "Kind",
    "Layout",
    "ReadOptions",
    "Source",
    "Table",
    "read_pieces",
    "read_table",
    "recognise",
    "unpack",
]
