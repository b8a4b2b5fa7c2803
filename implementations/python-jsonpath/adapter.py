from __future__ import annotations

from typing import Any

from jsonpath import jsonpath  # type: ignore[import-untyped]

from adapter_kit import Adapter, Nodes, NotFound


# Filters can see this file's global names, so none may be a JSONPath function's, such as `match`.
def evaluate(selector: str, document: Any) -> Nodes | NotFound:
    values = jsonpath(document, selector)
    if values is False:
        return NotFound("false")
    return Nodes(values, lambda: jsonpath(document, selector, "PATH"))


adapter = Adapter(evaluate=evaluate)
