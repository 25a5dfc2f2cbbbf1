"""The periods and the pounds that a change to a contract or a unit shows first. Monitoring works them out."""

from collections.abc import Callable, Sequence

from django.dispatch import Signal

from portal.web.endpoints import Call, Preview

# Sent with `call`, `act` and `only_if_pay_moves`. Its receiver answers with the preview.
preview_wanted = Signal()


def always(call: Call, act: Callable[[], object]) -> Preview | None:
    return _asked(call, act, only_if_pay_moves=False)


def if_pay_moves(call: Call, act: Callable[[], object]) -> Preview | None:
    """A contract whose periods all await their data goes straight in."""
    return _asked(call, act, only_if_pay_moves=True)


def _asked(call: Call, act: Callable[[], object], *, only_if_pay_moves: bool) -> Preview | None:
    answers: Sequence[tuple[object, object]] = preview_wanted.send(
        None, call=call, act=act, only_if_pay_moves=only_if_pay_moves
    )
    return next((answer for _, answer in answers if isinstance(answer, Preview)), None)
