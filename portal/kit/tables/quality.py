"""A file's verdict on each of its readings."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.errors import InputError, quoted
from portal.kit.tables.quality_columns import QualityColumn, Style
from portal.kit.tables.table import Table, are_all_the_same

_GOOD_WORDS = re.compile(r"good|ok|valid|normal|healthy|true|yes|[gty]$|actual|measured|no (error|fault)s?$")
_BAD_READING_WORDS = re.compile(
    r"bad|uncertain|invalid|question|suspect|stale|not ?(good|valid|connected)|no ?data|missing|subst|estim|interp"
    r"|comms? ?(fail|err|los|fault)|i o timeout|scan off|intf shut|pt created|calc failed|(sensor|device) fail"
    r"|config(uration)? err|frozen|no ?comm"
)
_OTHER_BAD_WORDS = re.compile(
    r"fault|fail(?!over)|err|false|no$|not ?ok|nok$|[bufn]$|comm(?!ission|and)|timeout|(over|under|out of) ?range"
)
_NOT_MEASURED = re.compile(r"(?<!non )(?<!not )\b(subst|estim|interp|stale|question)")  # As in `Good, Substituted`.
_CUT_OFF_WORDS = re.compile(r"off ?line|disconn|lost|down$|unreach|no (link|signal|response)")
_NO_ERROR_WORDS = re.compile(r"(false|f|no|n|0)$|good|ok|normal|no (error|fault)")
_NO_VERDICT = {"", "null", "none", "nan", "na", "n/a", "#n/a", "-"}
_TRUTH = dict.fromkeys(["true", "t", "yes", "y", "1", "-1"], True) | dict.fromkeys(
    ["false", "f", "no", "n", "0"], False
)
_OPC_DA_GOOD = range(192, 256)
_OPC_DA_CODES = {*range(33), *range(64, 96), *range(192, 196), *range(216, 220)}
_IGNITION_CODES = {*range(300, 312), *range(400, 411), *range(500, 531), 600, 700, 900}
_TELLING_CODES = {20, 24, 28, 64, 68, *_IGNITION_CODES}  # Bad qualities that are unlikely to number a plant's states.
_OPC_UA_INFO_BITS = {0, *range(0x400, 0x800)}
_OPC_UA_GOOD_WITH_A_REMARK = range(2**16, 2**30)
_OPC_UA_NOT_GOOD = range(2**30, 2**32)
_MOST_CODES_IN_A_STATUS = 6  # A column with more is a measurement, such as reactive power under `Q`.
_MOST_VALUES_IN_A_STATUS = 100
_SHOWN_VALUES = 6
Mask = NDArray[np.bool_]


def _tidy(value: str) -> str:
    """A value in lower case, and a code as a plain whole number."""
    text = value.strip().lower()
    if match := re.fullmatch(r"(-?\d{1,10})(?:[.,]0+)?|0x([0-9a-f]{1,8})", text):
        return str(int(match[1]) if match[1] else int(match[2], 16))
    return "" if text in _NO_VERDICT else text


def _code(text: str) -> int | None:
    """Some exports write OPC UA's 32 bits with a sign."""
    if not re.fullmatch(r"-?\d{1,10}", text):
        return None
    return int(text) + 2**32 if int(text) < -(2**16) else int(text)


def _letters(text: str) -> str:
    """`192 (Good)` as `good`, `Comm_Failure` as `comm failure`, and Telegraf's `It failed. StatusBad` as `bad`."""
    verdict = re.sub(r".*status(?=good|bad|uncertain)", "", text[:200])
    return " ".join(re.findall(r"[a-z]+", verdict))


def _is_a_failure(word: str) -> bool:
    return bool(_OTHER_BAD_WORDS.match(word) or _CUT_OFF_WORDS.match(word))


@dataclass
class _Scheme:
    """What the values seen so far in one column show of its meaning."""

    style: Style
    said_good: frozenset[str]
    values: set[str]

    def __post_init__(self) -> None:
        codes = {code for code in map(_code, self.values) if code is not None}
        self._is_only_zero = codes == {0}
        self._is_opc_da = any(code in _OPC_DA_GOOD for code in codes)
        self._is_opc_ua = any(code in _OPC_UA_NOT_GOOD for code in codes)
        is_short_list = len(self.values) <= _MOST_CODES_IN_A_STATUS and not any("." in text for text in self.values)
        self._is_plainly_opc_da = is_short_list and self._is_opc_da and codes <= _OPC_DA_CODES | _IGNITION_CODES
        self._may_be_all_bad = is_short_list and bool(codes - {0}) and codes - {0} <= _TELLING_CODES
        self._is_a_measurement = any(re.fullmatch(r"-?\d*[.,]\d+(e-?\d+)?", text) for text in self.values) or (
            len(codes) > _MOST_CODES_IN_A_STATUS
        )

    def is_good(self, text: str) -> bool | None:
        """None if the value cannot be told."""
        if self.style in (Style.TRUE_IS_GOOD, Style.TRUE_IS_BAD) and text in _TRUTH:
            return _TRUTH[text] == (self.style is Style.TRUE_IS_GOOD)
        if not text or text in self.said_good:
            return True
        code = _code(text)
        found = self._verdict(text, code)
        return False if found is None and self.said_good else found

    def _verdict(self, text: str, code: int | None) -> bool | None:
        if self.style is Style.ERROR:
            return self._shows_no_error(text)
        if not self.style.may_be_about_the_plant:
            return self._word_is_good(_letters(text)) if code is None else self._code_is_good(code)
        if self._is_unmistakably_bad(text, code):
            return False
        if code is None:
            return None if self.style is Style.HEALTH and _is_a_failure(_letters(text)) else True
        return None if code and self._may_be_all_bad and self.style is not Style.OTHER_STATUS else True

    def _shows_no_error(self, text: str) -> bool | None:
        if self._is_a_measurement or _NO_ERROR_WORDS.match(text):
            return True
        return False if _BAD_READING_WORDS.match(_letters(text)) else None

    def _is_unmistakably_bad(self, text: str, code: int | None) -> bool:
        if code is None:
            word = _letters(text)
            return bool(_BAD_READING_WORDS.match(word) or ("good" in self.values and _is_a_failure(word)))
        if self._is_plainly_opc_da:
            return code not in _OPC_DA_GOOD
        return code in _OPC_UA_NOT_GOOD and code % 2**16 in _OPC_UA_INFO_BITS

    def _word_is_good(self, word: str) -> bool | None:
        if _GOOD_WORDS.match(word):
            return not _NOT_MEASURED.search(word)
        if _BAD_READING_WORDS.match(word) or _OTHER_BAD_WORDS.match(word):
            return False
        if _CUT_OFF_WORDS.match(word):  # In a status, it may be the plant that is off line.
            return None if self.style is Style.SIGNAL_STATUS and "good" not in self.values else False
        if self.style is Style.SIGNAL_STATUS and "good" not in self.values:
            return True
        return False if word.startswith("not") else None

    def _code_is_good(self, code: int) -> bool | None:
        """OPC DA and Ignition call 192 good and 0 bad. OPC UA calls 0 good, and its other verdicts are far larger."""
        if self._is_opc_da or code in _OPC_UA_NOT_GOOD:
            return code in _OPC_DA_GOOD
        if any(_code(text) is not None for text in self.said_good):
            return False
        if code == 0 and (self._is_only_zero or self._is_opc_ua):
            return True
        return True if self._is_opc_ua and code in _OPC_UA_GOOD_WITH_A_REMARK else None


@dataclass
class Verdicts:
    """`bad` has the marked rows of each column that has any. `questions` pairs rows with what must be asked of them."""

    bad: dict[str, Mask] = field(default_factory=dict)
    questions: list[tuple[Mask, InputError]] = field(default_factory=list)

    def ask_about(self, rows: Mask) -> None:
        """Refuses the file if the quality of any of these rows is unclear."""
        for unclear, error in self.questions:
            if (unclear & rows).any():
                raise error


class Judge:
    """Reads the qualities of one file, piece by piece. An empty cell finds no fault."""

    def __init__(self, good_quality: Sequence[str]) -> None:
        self._said_good = frozenset(_tidy(str(value)) for value in good_quality) - {""}
        self._earlier: dict[str, dict[str, bool | None]] = defaultdict(dict)  # By header, then by value.
        self.blame: InputError | None = None  # The refusal for a file that turns out to have no sample left.

    def verdicts(self, table: Table, columns: Sequence[QualityColumn]) -> Verdicts:
        found = Verdicts()
        for column in columns if len(table) else ():
            self._judge(table, column, found)
        return found

    def _judge(self, table: Table, column: QualityColumn, found: Verdicts) -> None:
        name = column.bound.column.name
        written, which = _distinct(table, name)
        if column.style.may_be_about_the_plant and len(written) > _MOST_VALUES_IN_A_STATUS:
            return
        values = list(map(_tidy, written))
        earlier = self._earlier[f"{name} {column.bound.header}"]
        scheme = _Scheme(column.style, self._said_good, {*earlier, *values})
        verdicts = [scheme.is_good(value) for value in values]
        # A 0 that passed as good while it stood alone turns out to be bad when a 192 comes.
        if any(was_good and scheme.is_good(value) is False for value, was_good in earlier.items()):
            verdicts = [None] * len(values)
        if None in verdicts:
            unclear = np.array([verdict is None for verdict in verdicts])[which]
            found.questions.append((unclear, _question(table, name, int(unclear.argmax()), scheme.values)))
        earlier.update(zip(values, verdicts, strict=True))
        if False in verdicts:
            marked = np.array([verdict is False for verdict in verdicts])[which]
            self.blame = self.blame or _all_bad(table, name, int(marked.argmax()))
            for reading in column.readings:
                found.bad[reading] = found.bad.get(reading, False) | marked


def are_good(table: Table, name: str) -> Mask:
    """Whether each row's reading may be used, by a column of qualities in a table that has been read whole."""
    if not table.has(name):
        return np.ones(len(table), bool)
    column = QualityColumn(bound=table.bound[name], style=Style.QUALITY, readings=(name,))
    verdicts = Judge(()).verdicts(table, [column])
    verdicts.ask_about(np.ones(len(table), bool))
    return ~verdicts.bad.get(name, np.zeros(len(table), bool))


def _distinct(table: Table, name: str) -> tuple[list[str], NDArray[np.int32]]:
    """A column's values, and which of them each row has."""
    cells = pc.fill_null(table.columns[name], "")
    if are_all_the_same(cells):
        return [cells[0].as_py()], np.zeros(len(cells), np.int32)
    coded = cells.dictionary_encode()
    return coded.dictionary.to_pylist(), coded.indices.to_numpy()


def _question(table: Table, name: str, index: int, values: set[str]) -> InputError:
    listed = ", ".join(map(quoted, sorted(values - {""})[:_SHOWN_VALUES]))
    message = (
        f"It is unclear whether the quality {quoted(table.columns[name][index])} is good or bad. "
        f"The column holds {listed}."
    )
    cure = "Say which values mark a good reading. Readings with any other are then missing data."
    return table.error(index, name, message, cure=cure, option="good_quality")


def _all_bad(table: Table, name: str, index: int) -> InputError:
    message = f"No sample is of good quality: {quoted(table.columns[name][index])} marks a reading as bad."
    cure = "Check the meter and its link. If that value does mark a good reading, say so."
    return table.error(index, name, message, cure=cure, option="good_quality")
