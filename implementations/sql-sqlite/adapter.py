import sqlite3

from adapter_kit import Adapter, ClassifiedError, JsonText, NotFound, Result, Value
from engines import in_utf8

# The kit answers queries in a thread of its own.
database = sqlite3.connect(":memory:", check_same_thread=False)


def parse(document: str) -> str:
    database.execute("SELECT json(?)", [in_utf8(document)])
    return document


def evaluate(selector: str, document: str) -> Result:
    try:
        (match,) = database.execute("SELECT ? -> ?", [document, in_utf8(selector)]).fetchone()
    except sqlite3.OperationalError as error:
        # All its errors have one code.
        rejected = "JSON path" in str(error)
        raise ClassifiedError("syntax-error" if rejected else "runtime-error", str(error)) from error
    return NotFound("null") if match is None else Value(JsonText(match))


adapter = Adapter(parse=parse, evaluate=evaluate, version=sqlite3.sqlite_version)
