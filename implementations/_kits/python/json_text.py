"""Reads documents and writes replies, keeping member order and integers of any size."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

# ASCII, because UTF-8 cannot carry a lone surrogate.
ENCODER = json.JSONEncoder(allow_nan=False, ensure_ascii=True, separators=(",", ":"))


class Json(str):
    """Text that is JSON already, which `encode_members` embeds as it is."""


def decode(text: str) -> Any:
    """Raises RecursionError for a document that is too deep for Python."""
    with any_integer_size():
        return json.loads(text)


def encode(value: object) -> Json:
    """Raises ValueError or TypeError for a value that JSON cannot hold."""
    with any_integer_size():
        return Json(ENCODER.encode(value))


def encode_members(members: dict[str, object]) -> str:
    """An object's text, from members that may be encoded already."""
    texts = (f'"{name}":{item if isinstance(item, Json) else encode(item)}' for name, item in members.items())
    return "{" + ",".join(texts) + "}"


def on_one_line(text: str) -> Json:
    """A library's own JSON text, fit for a reply. Raises ValueError if it is not JSON."""

    def refuse(constant: str) -> None:
        raise ValueError(f"{constant} is not JSON")

    json.loads(text, parse_int=str, parse_constant=refuse)
    # In valid JSON, a line break can only be white space between tokens.
    return Json(text.replace("\n", " ").replace("\r", " "))


def overflows(text: str) -> bool:
    """Whether a document has a number, such as 1e400, that Python reads as infinity."""
    try:
        encode(decode(text))
    except ValueError:
        return True
    return False


@contextmanager
def any_integer_size() -> Iterator[None]:
    """Lifts the limit on an integer's digits for the kit alone: the library runs with Python's default."""
    if not hasattr(sys, "get_int_max_str_digits"):
        yield
        return
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(limit)
