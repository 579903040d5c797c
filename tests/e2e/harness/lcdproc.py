"""A client of LCDproc's protocol, for LCDd and for lcdctld."""

import contextlib
import re
import socket
import threading

from .programs import TIMEOUT

# Any free port, which port_of then finds.
TABLE = '[lcdproc]\nlisten = "127.0.0.1:0"\n'


def port_of(daemon):
    return int(re.findall(r"listening for LCDproc clients on \S+:(\d+)", daemon.log)[-1])


def is_event(line):
    return line.startswith(("listen ", "ignore ", "key ", "menuevent "))


def gist(line):
    """A reply without the wording after `huh?`, which is each server's own."""
    return "huh?" if line.startswith("huh?") else line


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
        while (line := self._line()) is not None and is_event(line):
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


class Relay:
    """Passes one client on to a server, and keeps the lines of both."""

    def __init__(self, server_port):
        self.commands, self.answers = [], []
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.settimeout(TIMEOUT)
        self.port = self._listener.getsockname()[1]
        self._thread = threading.Thread(target=self._serve, args=[server_port], daemon=True)
        self._thread.start()

    def _serve(self, port):
        with self._listener, self._listener.accept()[0] as client:
            with socket.create_connection(("127.0.0.1", port)) as server:
                back = threading.Thread(target=_copy, args=[server, client, self.answers])
                back.start()
                _copy(client, server, self.commands)
                back.join()

    def replies(self):
        """All that the server answered. Waits for the client to have gone."""
        self._thread.join(TIMEOUT)
        assert not self._thread.is_alive()
        lines = (line.decode(errors="replace") for line in self.answers)
        return [line for line in lines if not is_event(line)]


def _copy(source, sink, kept):
    with contextlib.suppress(ConnectionError), source.makefile("rb") as lines:
        for line in lines:
            if not line.endswith(b"\n"):
                break  # the client was ended in mid-line
            kept.append(line.rstrip(b"\n"))
            with contextlib.suppress(ConnectionError):
                sink.sendall(line)
    with contextlib.suppress(OSError):
        sink.shutdown(socket.SHUT_WR)


class Keypad:
    """Buttons on GPIO lines for lcdctld. `LINES` is the display's `buttons` table."""

    LINES = {"select": 4, "up": 5, "down": 6, "left": 12, "right": 13, "escape": 16, "spare": 19}

    def __init__(self, standin, daemon):
        self._standin = standin
        self._heard = daemon.connect()
        self._heard.ok("subscribe")
        daemon.ok("show", wait=True)

    def press(self, *keys):
        """By the clients' names. Returns when the daemon has dealt with the last."""
        for key in keys:
            self._tap("select" if key == "Enter" else key.lower())
            # A release makes no event, but it has settled once a later press has.
            self._tap("spare")

    def _tap(self, button):
        self._standin.button(self.LINES[button], True)
        assert self._heard.event("key")["key"] == button
        self._standin.button(self.LINES[button], False)
