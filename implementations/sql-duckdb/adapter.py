import duckdb

from adapter_kit import Adapter, JsonText, NotFound, Result, Value
from engines import in_utf8

database = duckdb.connect(config={"threads": 1})


def parse(document: str) -> str:
    database.execute("SELECT ?::JSON", [in_utf8(document)])
    return document


def evaluate(selector: str, document: str) -> Result:
    [(result,)] = database.execute("SELECT json_extract(?, ?)", [document, in_utf8(selector)]).fetchall()
    if isinstance(result, list):
        return [JsonText(match) for match in result]
    return NotFound("null") if result is None else Value(JsonText(result))


# The binder reads the path before the statement runs.
adapter = Adapter(parse=parse, evaluate=evaluate, syntax_errors=(duckdb.BinderException,))
