"""What the adapters of databases and other engines share: their parameters, results and private servers."""

from __future__ import annotations

import atexit
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from adapter_kit import ClassifiedError

Connection = TypeVar("Connection")

POLL_SECONDS = 0.02


def in_utf8(text: str) -> str:
    """The text itself, if an engine can be sent it."""
    try:
        text.encode()
    except UnicodeEncodeError:
        raise ClassifiedError("not-run", "UTF-8 cannot hold a lone surrogate") from None
    return text


def private_folder() -> Path:
    """A new folder in the adapter's scratch folder, which is removed as the adapter exits."""
    folder = tempfile.TemporaryDirectory()
    atexit.register(folder.cleanup)
    return Path(folder.name)


def start_server(
    command: Sequence[str],
    connect: Callable[[], Connection],
    not_ready: type[Exception],
    stop: signal.Signals = signal.SIGKILL,
    **options: Any,
) -> Connection:
    """Starts a server that ends with the adapter, and connects to it. `options` are those of `Popen`."""
    # The log is kept off standard error, where its times would make a crash's message differ on each run.
    with tempfile.TemporaryFile() as log:
        server = subprocess.Popen(command, stdout=log, stderr=log, **options)
        atexit.register(server.wait)
        atexit.register(server.send_signal, stop)
        while server.poll() is None:
            try:
                return connect()
            except not_ready:
                time.sleep(POLL_SECONDS)
        log.seek(0)
        sys.exit(f"{command[0]} ended as it started:\n{log.read().decode(errors='replace')}")


def end_with_server() -> NoReturn:
    """For a query that has ended the server: that is a crash, and the next query needs a new server."""
    print("the server ended", file=sys.stderr, flush=True)
    os._exit(1)
