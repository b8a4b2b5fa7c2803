from typing import Any

from jsonpath_ng import parser as base
from jsonpath_ng.ext import parser as extended
from jsonpath_ng.jsonpath import JSONPath

from adapter_kit import Adapter, Nodes


def evaluate(query: JSONPath, document: Any) -> Nodes:
    matches = query.find(document)
    return Nodes([match.value for match in matches], lambda: [str(match.full_path) for match in matches])


adapter = Adapter(
    compile=extended.parse,
    evaluate=evaluate,
    modes={"base": lambda: Adapter(compile=base.parse, evaluate=evaluate)},
)
