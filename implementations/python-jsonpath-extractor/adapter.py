from jsonpath import parse

from adapter_kit import Adapter

adapter = Adapter(compile=parse, evaluate=lambda query, document: query.find(document))
