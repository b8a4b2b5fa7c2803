import re

import chdb

from adapter_kit import Adapter, ClassifiedError, JsonText, NotFound, Result
from engines import in_utf8

database = chdb.connect(":memory:")


def parse(document: str) -> str:
    if select("toString(isValidJSON(unhex({document:String})))", document=document) != "1":
        raise ClassifiedError("not-run", "ClickHouse cannot parse the document")
    return document


def evaluate(selector: str, document: str) -> Result:
    call = "JSON_QUERY(unhex({document:String}), unhex({selector:String}))"
    try:
        matches = select(call, document=document, selector=selector)
    except RuntimeError as error:
        # The rest of the message repeats the statement.
        message = re.sub(r": (In scope|while executing) .*", "", str(error), flags=re.DOTALL)
        rejected = "Unable to parse JSONPath" in message or "(BAD_ARGUMENTS)" in str(error)
        raise ClassifiedError("syntax-error" if rejected else "runtime-error", message) from error
    return JsonText(matches) if matches else NotFound()


def select(expression: str, **parameters: str) -> str:
    """Parameters travel in hexadecimal, because ClickHouse reads escapes in them."""
    encoded = {name: in_utf8(text).encode().hex() for name, text in parameters.items()}
    try:
        result: bytes = database.query(f"SELECT {expression}", "RawBLOB", params=encoded).bytes()
    except UnicodeDecodeError as error:
        # The engine's own error, whose message quotes one byte of a longer character.
        raise RuntimeError(error.object.decode(errors="replace")) from error
    return result.decode()


adapter = Adapter(parse=parse, evaluate=evaluate)
