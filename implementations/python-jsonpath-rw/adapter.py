from typing import Any

from jsonpath_rw import JSONPath, parse  # type: ignore[import-untyped]

from adapter_kit import Adapter, Nodes
from ply_tables import keep_parser_tables


def evaluate(query: JSONPath, document: Any) -> Nodes:
    matches = query.find(document)
    return Nodes([match.value for match in matches], lambda: [str(match.full_path) for match in matches])


keep_parser_tables()
adapter = Adapter(compile=parse, evaluate=evaluate)
