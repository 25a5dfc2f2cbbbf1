"""Takes in a request's files in large pieces."""

from io import BytesIO

from django.core.files.uploadedfile import UploadedFile
from django.core.files.uploadhandler import MemoryFileUploadHandler, TemporaryFileUploadHandler

# Gunicorn reads this much ahead, and copies what is left of it for each smaller piece that is asked for.
PIECE_BYTES = 2**20


class IntoMemory(MemoryFileUploadHandler):
    file: BytesIO
    chunk_size = PIECE_BYTES

    def file_complete(self, file_size: int) -> UploadedFile | None:
        if self.activated:
            # A buffer that grew in pieces is copied each time that it is read. One made from whole bytes is not.
            self.file = BytesIO(self.file.getvalue())
        return super().file_complete(file_size)


class IntoTemporaryFile(TemporaryFileUploadHandler):
    chunk_size = PIECE_BYTES
