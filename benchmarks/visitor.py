"""A visitor without a browser: it speaks Streamlit's protocol, so only the server is measured."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import urlencode

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from tests.browser.server import serving

ARRIVING_SECONDS = 5
"""To read the first page. Meanwhile the server draws the sample's other pages."""
_PATIENCE = 300


class Page(NamedTuple):
    seconds: float
    """From the request to the end of the page's script."""
    content: bytes
    errors: int


class Visitor:
    def __init__(self, address: str) -> None:
        stream = f"{address.replace('http', 'ws')}/_stcore/stream"
        self.socket = connect(stream, max_size=None, proxy=None, ping_interval=None).__enter__()

    def open(self, route: str, **parameters: str) -> Page:
        start, content, errors = time.perf_counter(), [], 0
        request = BackMsg()
        request.rerun_script.page_name = route
        request.rerun_script.query_string = urlencode(parameters)
        self.socket.send(request.SerializeToString())
        while True:
            content.append(bytes(self.socket.recv(_PATIENCE, decode=False)))
            message = ForwardMsg.FromString(content[-1])
            element = message.delta.new_element
            errors += element.HasField("exception") or element.alert.format == element.alert.ERROR
            if message.HasField("script_finished") and (
                message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
            ):
                return Page(time.perf_counter() - start, b"".join(content), errors)


@contextmanager
def fresh_server() -> Iterator[tuple[str, psutil.Process]]:
    """A cold server on loopback: its address and its process."""
    before = set(psutil.Process().children())
    with serving() as address:
        (process,) = set(psutil.Process().children()) - before
        yield address, process
