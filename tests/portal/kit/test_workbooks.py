"""A workbook that would exhaust its reader is refused, and costs nothing else."""

import io
import zipfile

import pytest

from portal.kit.errors import InputError
from portal.kit.tables import Column, Kind, Layout, Source, read_table

LAYOUT = Layout("powers", (Column("site"), Column("mw", Kind.NUMBER)))
MIME = "application/vnd.oasis.opendocument.spreadsheet"
SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)


def cell(text):
    return f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'


def row(*cells):
    return f"<table:table-row>{''.join(cells)}</table:table-row>"


def ods(*rows):
    table = f'<table:table table:name="Sheet1">{"".join(rows)}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("mimetype", MIME)
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {SPACES}>{body}</office:document-content>")
    return Source.from_bytes("book.ods", packed.getvalue())


TABLE = [row(cell("site"), cell("mw")), row(cell("A"), cell("1.5"))]


def test_an_ordinary_ods_is_read():
    assert read_table(ods(*TABLE), LAYOUT).array("mw").tolist() == [1.5]


@pytest.mark.parametrize(("rows", "columns"), [(1_048_000, 16_000), (100_000, 200), (100_000, 990)])
def test_one_far_cell_is_refused(rows, columns):
    empty_rows = f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell/></table:table-row>'
    far = row(f'<table:table-cell table:number-columns-repeated="{columns}"/>', cell("x"))
    with pytest.raises(InputError, match="spans more than 12,000,000 cells"):
        read_table(ods(*TABLE, empty_rows, far), LAYOUT)
