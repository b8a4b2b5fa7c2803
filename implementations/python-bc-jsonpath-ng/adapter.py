from typing import Any

from bc_jsonpath_ng.ext.parser import parse
from bc_jsonpath_ng.jsonpath import JSONPath

from adapter_kit import Adapter, Nodes
from ply_tables import keep_parser_tables


def evaluate(query: JSONPath, document: Any) -> Nodes:
    matches = query.find(document)
    return Nodes([match.value for match in matches], lambda: [str(match.full_path) for match in matches])


keep_parser_tables()
adapter = Adapter(compile=parse, evaluate=evaluate)
