"""The protocol loop of every Python adapter. Usage: python loop.py ADAPTER_FILE"""

import importlib.metadata
import json
import os
import runpy
import sys
import threading
import traceback
from typing import Any, BinaryIO

from adapter_kit import MODE, Adapter
from json_text import encode
from replies import reply_to

# Room for deep documents. Python's limit must trip before the real stack ends, which would kill the process.
RECURSION_LIMIT = 20_000
STACK_BYTES = 256 * 1024 * 1024


def main(adapter_file: str) -> None:
    requests, replies = take_standard_streams()
    plain = load(adapter_file)
    if MODE and MODE not in plain.modes:
        sys.exit(f'{adapter_file}: its Adapter\'s `modes` has no "{MODE}"')
    adapter = plain.modes[MODE]() if MODE else plain
    version = plain.version or installed_version()

    sys.setrecursionlimit(RECURSION_LIMIT)
    threading.stack_size(STACK_BYTES)
    threading.excepthook = die
    worker = threading.Thread(target=serve, args=(adapter, version, requests, replies), daemon=True)
    worker.start()
    worker.join()


def serve(adapter: Adapter[Any], version: str, requests: BinaryIO, replies: BinaryIO) -> None:
    def send(line: str) -> None:
        replies.write(line.encode() + b"\n")
        replies.flush()

    runtime = f"Python {sys.version.split()[0]}"
    mode = {"mode": MODE} if MODE else {}
    send(encode({"protocol": 1, "version": version, "runtime": runtime, **mode, "features": ["bench"]}))
    for line in requests:
        send(reply_to(json.loads(line), adapter))


def take_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Moves the protocol to private descriptors, so that the library can neither read nor write it."""
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "wb")
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    return requests, replies


def load(adapter_file: str) -> Adapter[Any]:
    # Last, so that the adapter's own modules cannot hide an installed one.
    sys.path.append(os.path.dirname(os.path.abspath(adapter_file)))
    adapter = runpy.run_path(adapter_file).get("adapter")
    if not isinstance(adapter, Adapter):
        sys.exit(f"{adapter_file} must set `adapter = Adapter(...)`")
    return adapter


def installed_version() -> str:
    with open("adapter.json", encoding="utf-8") as manifest:
        package = json.load(manifest).get("package")
    if not package:
        sys.exit('Give the Adapter a `version`, or name the "package" in adapter.json')
    try:
        return importlib.metadata.version(package)
    except importlib.metadata.PackageNotFoundError:
        sys.exit(f"The package {package} is not installed")


def die(failure: threading.ExceptHookArgs) -> None:
    """Without this, a failure of the worker, such as running out of memory, would exit with status 0."""
    traceback.print_exception(failure.exc_type, failure.exc_value, failure.exc_traceback)
    os._exit(1)


if __name__ == "__main__":
    main(sys.argv[1])
