"""Takes in a request's files in large pieces."""

from django.core.files.uploadhandler import MemoryFileUploadHandler, TemporaryFileUploadHandler

# Gunicorn reads this much ahead, and copies what is left of it for each smaller piece that is asked for.
PIECE_BYTES = 2**20


class IntoMemory(MemoryFileUploadHandler):
    chunk_size = PIECE_BYTES


class IntoTemporaryFile(TemporaryFileUploadHandler):
    chunk_size = PIECE_BYTES
