from __future__ import annotations

import json
import sys
from typing import Any

from adapter_kit import MODE, Adapter, Nodes

# The library uses the packages of its `strict` extra whenever it finds them, and a plain install has none.
if MODE != "strict":
    sys.modules.update(regex=None, iregexp_check=None)  # type: ignore[call-overload]

import jsonpath


def evaluate(query: jsonpath.JSONPath | jsonpath.CompoundJSONPath, document: Any) -> Nodes:
    # The library parses a string argument as JSON text.
    data = json.dumps(document) if isinstance(document, str) else document
    return Nodes(query.findall(data), lambda: [match.path for match in query.finditer(data)])


def strict() -> Adapter[Any]:
    return Adapter(compile=jsonpath.JSONPathEnvironment(strict=True).compile, evaluate=evaluate)


adapter = Adapter(compile=jsonpath.compile, evaluate=evaluate, modes={"strict": strict})
