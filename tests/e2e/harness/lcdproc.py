"""A client of LCDproc's protocol, for LCDd and for lcdctld."""

import re
import socket

from .programs import TIMEOUT

# Any free port, which port_of then finds.
TABLE = '[lcdproc]\nlisten = "127.0.0.1:0"\n'

_EVENTS = ("listen ", "ignore ", "key ", "menuevent ")


def port_of(daemon):
    return int(re.findall(r"listening for LCDproc clients on \S+:(\d+)", daemon.log)[-1])


class Talk:
    """One connection. Lines that no command asked for collect in `events`."""

    def __init__(self, port, hello=True):
        self.socket = socket.create_connection(("127.0.0.1", port), TIMEOUT)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._lines = self.socket.makefile("rb")
        self.events = []
        if hello:
            self.send("hello")
            self.greeting = self.reply()

    def send(self, *commands):
        """Text goes as UTF-8, and bytes as they are."""
        lines = (each if isinstance(each, bytes) else each.encode() for each in commands)
        self.socket.sendall(b"".join(line + b"\n" for line in lines))

    def _line(self):
        line = self._lines.readline()
        return line.decode(errors="replace").rstrip("\n") if line else None

    def reply(self):
        """The next line that is no event; None once the server has closed the connection."""
        while (line := self._line()) is not None and line.startswith(_EVENTS):
            self.events.append(line)
        return line

    def replies(self, *commands):
        """For each command, the lines that answer it. A `noop` after each marks their end."""
        self.send(*(line for command in commands for line in (command, "noop")))
        return [self._until_noop() for _ in commands]

    def _until_noop(self):
        lines = []
        while (line := self.reply()) != "noop complete":
            assert line is not None, f"the connection ended after {lines}"
            lines.append(line)
        return lines

    def ok(self, *commands):
        for command, lines in zip(commands, self.replies(*commands)):
            assert set(lines) == {"success"}, (command, lines)

    def refusal(self, command):
        [[line]] = self.replies(command)
        assert line.startswith("huh? "), line
        return line

    def show(self, screen, text, options=""):
        """Adds a still screen that has one string."""
        self.ok(
            f"screen_add {screen}",
            f"screen_set {screen} -heartbeat off {options}",
            f"widget_add {screen} w string",
            f"widget_set {screen} w 1 1 {{{text}}}",
        )

    def event(self):
        """Takes the oldest event, waiting for one if need be."""
        return self.events.pop(0) if self.events else self._line()

    def wait_event(self, wanted):
        while (line := self.event()) != wanted:
            assert line is not None, f"the connection ended before {wanted}"

    def close(self):
        self._lines.close()
        self.socket.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()
