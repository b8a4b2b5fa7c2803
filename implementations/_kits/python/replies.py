"""Turns one request into one reply, whatever the library returns or raises."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from adapter_kit import Adapter, Ambiguous, ClassifiedError, JsonText, Nodes, NotFound, Value
from json_text import Json, decode, encode, encode_members, on_one_line, overflows
from timing import measure

Members = dict[str, object]

# A library that evaluates selectors as code may call exit().
LIBRARY_FAILURES = (Exception, SystemExit)


def reply_to(request: dict[str, Any], adapter: Adapter[Any]) -> str:
    """The reply's line, without its line feed."""
    return encode_members({"id": request["id"], **answer(request, adapter)})


def answer(request: dict[str, Any], adapter: Adapter[Any]) -> Members:
    try:
        document = (adapter.parse or decode)(request["document"])
    except RecursionError:
        return {"kind": "not-run", "message": "the document is too deep for Python's json module"}
    except LIBRARY_FAILURES as error:
        return failure("not-run", error)

    query = selector = request["selector"]
    if adapter.compile:
        try:
            query = adapter.compile(selector)
        except LIBRARY_FAILURES as error:
            return failure("error" if isinstance(error, RecursionError) else "syntax-error", error)

    def evaluate() -> object:
        result = adapter.evaluate(query, document)
        return list(result) if isinstance(result, Iterator) else result

    try:
        result = evaluate()
    except adapter.syntax_errors as error:
        return failure("syntax-error", error)
    except LIBRARY_FAILURES as error:
        return failure("runtime-error" if adapter.compile else "error", error)

    try:
        reply = outcome(result)
    except (TypeError, ValueError, RecursionError) as error:
        if "Out of range float" in text_of(error) and overflows(request["document"]):
            return {"kind": "not-run", "message": "the document has a number that Python reads as infinity"}
        return failure("bad-output", error)

    if bench := request.get("bench"):
        steps: dict[str, Callable[[], object]] = {"evaluateNs": evaluate}
        if adapter.compile:
            steps["compileNs"] = partial(adapter.compile, selector)
        # A call that fails when repeated has no time.
        with suppress(*LIBRARY_FAILURES):
            parsing = {"includesParsing": True} if document is request["document"] else {}
            reply["timing"] = {**{name: measure(step, bench) for name, step in steps.items()}, **parsing}
    return reply


def outcome(result: object) -> Members:
    if isinstance(result, JsonText):
        return {"kind": "values", "values": on_one_line(result.text), "returned": "list"}
    if isinstance(result, list):
        return {"kind": "values", "values": encode_matches(result), "returned": "list"}
    if isinstance(result, Value):
        return {"kind": "values", "values": encode_matches([result.value]), "returned": "value"}
    if isinstance(result, Nodes):
        # The values are encoded first, as a second call for the paths could alter them.
        return outcome(result.values) | paths_of(result)
    if isinstance(result, NotFound):
        return {"kind": "not-found", **({"returned": result.returned} if result.returned else {})}
    if isinstance(result, Ambiguous):
        readings = ",".join(encode_members(outcome(reading)) for reading in result.readings)
        return {"kind": "ambiguous", "readings": Json(f"[{readings}]")}
    raise TypeError(f"expected a list of values, but got {type(result).__name__}")


def encode_matches(matches: list[Any]) -> Json:
    if matches and isinstance(matches[0], JsonText):
        return Json("[" + ",".join(on_one_line(match.text) for match in matches) + "]")
    return encode(matches)


def paths_of(nodes: Nodes) -> Members:
    """Paths are optional: trouble with them must not cost the library its answer."""
    try:
        paths = list(nodes.paths())
        return {"paths": encode(paths)} if len(paths) == len(nodes.values) else {}
    except LIBRARY_FAILURES:
        return {}


def failure(kind: str, error: BaseException) -> Members:
    if isinstance(error, MemoryError):
        raise error
    if isinstance(error, ClassifiedError):
        return {"kind": error.kind, "message": str(error)}
    # An object's address differs from run to run.
    text = re.sub(r" at 0x[0-9a-f]+>", ">", text_of(error))
    message = f"{type(error).__name__}: {text}".removesuffix(": ").rstrip()
    # Not a subclass, which is a limit that the library sets for itself.
    if type(error) is RecursionError:
        message = "stack overflow"
    return {"kind": kind, "message": message}


def text_of(error: BaseException) -> str:
    """The library did raise this error, even if wording it raises another."""
    try:
        return str(error)
    except LIBRARY_FAILURES:
        return "its message cannot be shown"
