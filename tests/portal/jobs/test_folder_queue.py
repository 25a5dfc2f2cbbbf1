from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import Empty

from portal.celery import app
from portal.jobs import folder_queue


def test_a_worker_never_takes_a_half_written_message():
    with app.connection_for_write() as writing, app.connection_for_read() as reading, ThreadPoolExecutor(1) as pool:
        writer = writing.channel()
        reader = reading.channel()
        taken = []
        assert isinstance(writer, folder_queue.Channel)
        sending = pool.submit(lambda: [writer._put("race", {"number": number}) for number in range(300)])
        while not sending.done() or reader._size("race"):
            with suppress(Empty):
                taken.append(reader._get("race")["number"])
    assert sorted(taken) == list(range(300))
