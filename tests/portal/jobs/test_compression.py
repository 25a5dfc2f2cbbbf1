from pathlib import Path

import pytest
from django.core.files.base import ContentFile

from portal.jobs import compression
from portal.jobs.storage import FolderStorage

CONTENT = b"".join(b"%d," % number for number in range(50_000))


@pytest.fixture(params=[2**30, 10], ids=["in memory", "through a file"])
def storage(request, tmp_path, monkeypatch):
    monkeypatch.setattr(compression, "IN_MEMORY_BYTES", request.param)
    return FolderStorage(location=tmp_path)


@pytest.mark.parametrize("content", [CONTENT, b""], ids=["figures", "nothing"])
def test_a_compressed_file_opens_as_it_was_saved(storage, content):
    with storage.open(storage.save("a.zst", ContentFile(content))) as file:
        assert (file.size, file.read()) == (len(content), content)


def test_one_that_is_cut_off_does_not_open(storage):
    path = Path(storage.path(storage.save("a.zst", ContentFile(CONTENT))))
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(compression.Damaged):
        storage.open("a.zst")
