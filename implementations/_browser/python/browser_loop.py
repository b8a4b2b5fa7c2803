"""Stands in for the kit's loop in a browser, which has no threads or streams. The worker calls `answer`."""

import json
import sys

from loop import RECURSION_LIMIT, installed_version, load

from adapter_kit import MODE
from json_text import encode
from replies import reply_to

sys.path.append("packages")
plain = load("adapter.py")
adapter = plain.modes[MODE]() if MODE else plain
sys.setrecursionlimit(RECURSION_LIMIT)

mode = {"mode": MODE} if MODE else {}
handshake = str(encode({"protocol": 1, "version": plain.version or installed_version(), **mode}))


def answer(line: str) -> str:
    return reply_to(json.loads(line), adapter)
