import re
from dataclasses import replace

import psycopg

from adapter_kit import Adapter, ClassifiedError, JsonText, NotFound, Result
from engines import end_with_server, in_utf8
from server import connect

# Strict mode's errors. Their codes also stand for a value of the wrong type.
NO_MATCH = re.compile("JSON object does not contain key|jsonpath array subscript is out of bounds")

database = connect()


def parse(document: str) -> str:
    database.execute("SELECT %s::jsonb IS NULL", [in_utf8(document)])
    return document


def compile_path(selector: str) -> str:
    if "\0" in selector:
        raise ClassifiedError("not-run", "PostgreSQL's text cannot hold a NUL")
    try:
        database.execute("SELECT %s::jsonpath IS NULL", [in_utf8(selector)])
    except psycopg.Error as error:
        raise ClassifiedError("syntax-error", message_of(error)) from error
    return selector


def compile_strict(selector: str) -> str:
    return compile_path(selector if re.match(r"\s*(lax|strict)\b", selector) else f"strict {selector}")


def evaluate(selector: str, document: str) -> Result:
    try:
        rows = database.execute("SELECT jsonb_path_query(%s, %s)::text", [document, selector])
    except psycopg.Error as error:
        if NO_MATCH.match(str(error)):
            return NotFound("exception")
        raise ClassifiedError("runtime-error", message_of(error)) from error
    return [JsonText(match) for (match,) in rows]


def message_of(error: psycopg.Error) -> str:
    if database.closed:
        end_with_server()
    return error.diag.message_primary or str(error)


version = (database.info.parameter_status("server_version") or "").split()[0]
lax = Adapter(parse=parse, compile=compile_path, evaluate=evaluate, version=version)
adapter = replace(lax, modes={"strict": lambda: replace(lax, compile=compile_strict)})
