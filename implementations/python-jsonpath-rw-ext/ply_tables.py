"""Spares a run the minute that a library takes to make the same parser tables for every selector."""

import sys
from typing import Any

import ply.yacc  # type: ignore[import-untyped]


def keep_parser_tables() -> None:
    """Does nothing when the library is timed, since its users do pay for the tables each time."""
    if "--timed" in sys.argv:
        return
    build = ply.yacc.yacc
    parsers: dict[tuple[type, str | None], Any] = {}

    def build_once(*, module: object, start: str | None = None, **options: object) -> Any:
        grammar = (type(module), start)
        if grammar not in parsers:
            parsers[grammar] = build(module=module, start=start, **options)
        return parsers[grammar]

    ply.yacc.yacc = build_once
