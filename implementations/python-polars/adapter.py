import polars

from adapter_kit import Adapter, Ambiguous, ClassifiedError, JsonText, NotFound, Result, Value
from engines import in_utf8
from json_text import on_one_line


def parse(document: str) -> str:
    # Text that Polars cannot parse gives a null, as a selector without a match does.
    if first_match("$", document) is None and document.strip() != "null":
        raise ClassifiedError("not-run", "Polars cannot parse the document")
    return document


def evaluate(selector: str, document: str) -> Result:
    try:
        text = first_match(selector, document)
    except polars.exceptions.ComputeError as error:
        if not str(error).startswith("error compiling JSON path"):
            raise
        raise ClassifiedError("syntax-error", str(error).split("\n\n")[0]) from error
    except polars.exceptions.PanicException as error:
        raise ClassifiedError("runtime-error", f"panic: {error}") from error
    if text is None:
        return Ambiguous([NotFound("null"), Value(None)])
    return Ambiguous([Value(JsonText(text)), Value(text)]) if may_be_json(text) else Value(text)


def first_match(selector: str, document: str) -> "str | None":
    match: str | None = polars.Series([in_utf8(document)]).str.json_path_match(in_utf8(selector)).item()
    return match


def may_be_json(text: str) -> bool:
    """Whether Polars could have written this text for a match that is not a string."""
    try:
        on_one_line(text)
    except ValueError:
        return False
    return text == text.strip() and text != "null" and not text.startswith('"')


adapter = Adapter(parse=parse, evaluate=evaluate)
