from jsonpath_rust_bindings import Finder

from adapter_kit import Adapter, ClassifiedError, Nodes
from engines import in_utf8
from json_text import decode


def evaluate(selector: str, finder: Finder) -> Nodes:
    try:
        return Nodes(finder.find_data(in_utf8(selector)), lambda: finder.find_absolute_path(selector))
    except ValueError as error:
        # jsonpath-rust can fail only as it parses a selector.
        raise ClassifiedError("syntax-error", f"ValueError: {error}") from error


adapter = Adapter(parse=lambda text: Finder(decode(text)), evaluate=evaluate)
