"""A running lcdctld, and clients for it."""

import json
import os
import signal
import socket
import subprocess
from pathlib import Path

from .programs import TIMEOUT, command, end, run, wait_until


def _toml(value):
    if isinstance(value, dict):
        pairs = (f"{_toml(key)} = {_toml(each)}" for key, each in value.items())
        return "{ " + ", ".join(pairs) + " }"
    return json.dumps(value, ensure_ascii=False)


def display_table(name="front", **keys):
    """One display's table of a configuration. A key that is None is left out."""
    lines = (f"{key} = {_toml(value)}\n" for key, value in keys.items() if value is not None)
    return f"[display.{name}]\n" + "".join(lines)


class Client:
    """One connection that speaks JSON lines."""

    def __init__(self, path):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.settimeout(TIMEOUT)
        try:
            self.socket.connect(str(path))
        except OSError:
            self.socket.close()
            raise
        self._lines = self.socket.makefile("rb")

    def send(self, request):
        """Sends a dict as a line, or bytes as they are."""
        if not isinstance(request, bytes):
            request = json.dumps(request).encode() + b"\n"
        self.socket.sendall(request)

    def receive(self):
        """The next reply or event; None once the daemon has closed the connection."""
        line = self._lines.readline()
        return json.loads(line) if line else None

    def request(self, cmd, **fields):
        """The reply, whether or not it is a refusal."""
        self.send({"cmd": cmd, **fields})
        return self.receive()

    def ok(self, cmd, **fields):
        reply = self.request(cmd, **fields)
        assert reply and reply["ok"], reply
        return reply

    def event(self, name):
        """The next event of that name, after `subscribe`."""
        while (line := self.receive()) is not None:
            if line.get("event") == name:
                return line
        raise AssertionError(f"the connection ended before a {name} event")

    def close(self):
        self._lines.close()
        self.socket.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


class Daemon:
    """lcdctld with its configuration, socket, state and log in `folder`.

    `config` is text, bytes, or None for no --config. `prefix` goes before the command line, and
    `options` to Popen.
    """

    def __init__(self, folder, config="", args=(), env=None, prefix=(), **options):
        self.folder = Path(folder)
        self.socket = self.folder / "lcdctld.sock"
        self.config = self.folder / "lcdctld.toml"
        self.process = None
        self._clients = []
        self._argv = [*prefix, *command("lcdctld", "--socket", self.socket, *args)]
        if config is not None:
            self.configure(config)
            self._argv += ["--config", str(self.config)]
        self._options = {"env": {**os.environ, **(env or {})}, **options}

    def configure(self, config):
        self.config.write_bytes(config if isinstance(config, bytes) else config.encode())

    def start(self, wait=True):
        """Starts it, also again after stop() or kill(), and waits until it answers."""
        with open(self.folder / "log", "ab") as log:
            self.process = subprocess.Popen(
                self._argv, stdin=subprocess.DEVNULL, stdout=log, stderr=log, **self._options
            )
        if wait:
            wait_until(self._answers, "lcdctld to answer")
        return self

    def _answers(self):
        assert self.process.poll() is None, f"lcdctld: {self.process.returncode}: {self.log}"
        try:
            return self.request("status")
        except (FileNotFoundError, ConnectionError):
            return None

    def stop(self):
        """Ends it with SIGTERM, unless it has ended, and returns the exit status."""
        return end(self.process)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def restart(self):
        assert self.stop() == 0, self.log
        return self.start()

    def reload(self, config=None):
        """Sends SIGHUP; the caller waits for the effect."""
        if config is not None:
            self.configure(config)
        self.process.send_signal(signal.SIGHUP)

    def close(self):
        """Stops it, and fails if it crashed or a sanitizer spoke."""
        for client in self._clients:
            client.close()
        if self.process is not None:
            ended_earlier = self.process.poll() is not None
            status = self.stop()
            assert status in ((0, 1, 2, -signal.SIGKILL) if ended_earlier else (0,)), self.log
            assert "Sanitizer" not in self.log and "runtime error:" not in self.log, self.log

    @property
    def pid(self):
        return self.process.pid

    @property
    def log(self):
        return (self.folder / "log").read_text(errors="replace")

    def threads(self):
        """(name, thread id) of each."""
        tasks = Path(f"/proc/{self.pid}/task").iterdir()
        return [((task / "comm").read_text().strip(), int(task.name)) for task in tasks]

    def connect(self):
        """A connection that stays open until the test ends."""
        self._clients.append(Client(self.socket))
        return self._clients[-1]

    def request(self, cmd, **fields):
        with Client(self.socket) as client:
            return client.request(cmd, **fields)

    def ok(self, cmd, **fields):
        with Client(self.socket) as client:
            return client.ok(cmd, **fields)

    def rows(self, **fields):
        """The rows that `show` gives, without their trailing blanks."""
        return [row.rstrip(" ") for row in self.ok("show", **fields)["rows"]]

    def lcdctl(self, *args, env=None, **options):
        """Runs lcdctl against it; see programs.run for `input` and `check`."""
        env = {"LCDCTL_SOCKET": str(self.socket), **(env or {})}
        return run(command("lcdctl", *args), env=env, **options)
