"""What an adapter imports. Its file defines one name, `adapter`:

    adapter = Adapter(evaluate=some_library.find)

The loop does the rest: the protocol, JSON, errors and timing.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, TypeVar, Union

Query = TypeVar("Query")

MODE = os.environ.get("JSONPATH_COMPARE_MODE")
"""The mode that was asked for. Only an adapter that must know before it imports its library needs this."""


@dataclass(frozen=True)
class Nodes:
    """Values with their paths, each the library's own string or the names and indices from the root."""

    values: list[Any]

    paths: Callable[[], Iterable[str | Sequence[str | int]]]
    """Called later and not timed, so it may query again."""


@dataclass(frozen=True)
class Value:
    """The one match, which the library returned bare. A list or `Nodes` says that it returned a list."""

    value: Any


@dataclass(frozen=True)
class JsonText:
    """A match, or the list of matches, that the library returned as JSON text. It keeps its spelling."""

    text: str


@dataclass(frozen=True)
class NotFound:
    """The library's own distinct signal for no match."""

    returned: Literal["null", "undefined", "false", "exception"] | None = None
    """What the signal is. "null" is None, and "undefined" a sentinel of the library's own."""


@dataclass(frozen=True)
class Ambiguous:
    """A return value with several meanings, such as a None that may be a null or no match."""

    readings: list[list[Any] | JsonText | Value | NotFound]


Result = Union[list[Any], Iterator[Any], JsonText, Nodes, Value, NotFound, Ambiguous]


class ClassifiedError(Exception):
    """Raised by any step, where the adapter knows an error's kind by more than its type, such as its code."""

    def __init__(self, kind: Literal["syntax-error", "runtime-error", "not-run"], message: str) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class Adapter(Generic[Query]):
    """How to call one library."""

    evaluate: Callable[[Query, Any], Result]
    """Takes what `compile` returned, or else the selector, and the parsed document."""

    compile: Callable[[str], Query] | None = None
    """The library's separate compile step. Its errors are syntax errors, and later ones runtime errors."""

    syntax_errors: tuple[type[Exception], ...] = ()
    """The exceptions from `evaluate` that mean a rejected query."""

    version: str | None = None
    """Replaces the installed version of the manifest's `package`."""

    modes: Mapping[str, Callable[[], Adapter[Any]]] = field(default_factory=dict)
    """Makes the adapter for each mode in the manifest. It should raise if this release lacks the option."""

    parse: Callable[[str], Any] | None = None
    """Replaces `json.loads`. If it raises, the query is not run. For a library that takes text, return it."""
