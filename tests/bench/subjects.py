"""The two daemons behind one interface, each alone on a stand-in with a 20x4 HD44780."""

import contextlib
import json
import tempfile
import time
from pathlib import Path

from harness import Daemon, LCDd, Peers, StandIn, wait_for

RW_LINE = 4


class Subject(contextlib.ExitStack):
    """`draw(rows)` returns when the request was sent, in time.monotonic_ns(), once it is shown."""

    rest = 0.0  # seconds after an update until the next is a lone one
    period = 0.0  # of any cycle that a request may meet at a random phase

    def __init__(self, **wiring):
        super().__init__()
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="lcdctl-")))
        self.standin = StandIn(self.folder / "standin")
        self.callback(self.standin.close)
        self.rig = self.standin.rig("hd44780", "20x4", **wiring)
        self.pid = None

    def _status_fields(self, path):
        lines = (line.partition(":") for line in path.read_text().splitlines())
        return {name: value.split() for name, _, value in lines}

    def resident_megabytes(self):
        return int(self._status_fields(Path(f"/proc/{self.pid}/status"))["VmRSS"][0]) * 1024 / 1e6

    def wake_ups(self):
        """How often its threads have gone to sleep."""
        threads = map(self._status_fields, Path(f"/proc/{self.pid}/task").glob("*/status"))
        return sum(int(thread["voluntary_ctxt_switches"][0]) for thread in threads)


class Ours(Subject):
    rest = 0.035
    period = 0.01

    def __init__(self, board="pcf8574", oscillator="typical", pins=None, **keys):
        super().__init__(board=board, oscillator=oscillator, pins=pins or {})
        self.daemon = Daemon(self.folder, self.rig.config(**keys), env=self.standin.env)
        self.callback(self.daemon.close)
        self.pid = self.daemon.start().pid
        self.client = self.daemon.connect()
        self.draw(["lcdctld", "", "", ""])

    def draw(self, rows):
        request = json.dumps({"cmd": "text", "lines": rows, "wait": True}).encode() + b"\n"
        sent = time.monotonic_ns()
        self.client.send(request)
        reply = self.client.receive()
        assert reply["ok"], reply
        return sent

    def scheduling(self):
        return self.client.ok("status")["displays"][0]["scheduling"]


class Theirs(Subject):
    rest = 0.02
    period = 0.125

    def __init__(self):
        super().__init__(board="pcf8574")
        server = LCDd(Peers(), self.standin, self.rig, self.folder)
        self.callback(server.close)
        self.pid = server.process.pid
        self._socket = self.enter_context(server.connect())
        self._replies = self.enter_context(self._socket.makefile("rb"))
        self._send(["hello", "screen_add s", "screen_set s -heartbeat off -priority foreground"])
        self._send([f"widget_add s row{row} string" for row in range(4)])
        self._rows = [""] * 4
        self.draw(["LCDd", "", "", ""])

    def _send(self, commands):
        request = "".join(f"{command}\n" for command in commands).encode()
        sent = time.monotonic_ns()
        self._socket.sendall(request)
        for _ in commands:
            while (reply := self._replies.readline()).startswith((b"listen", b"ignore")):
                pass
            assert reply.startswith((b"success", b"connect")), reply
        return sent

    def draw(self, rows):
        changed = [row for row in range(4) if rows[row] != self._rows[row]]
        sent = self._send([f'widget_set s row{row} 1 {row + 1} "{rows[row]}"' for row in changed])
        self._rows = rows
        wait_for(self.rig.rows, rows)
        return sent
