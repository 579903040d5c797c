"""What ten times the work costs lcdctld, and what a hostile client costs the others."""

import contextlib
import random
import re
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

from harness import Daemon, display_table
from measures import percentile

CLIENTS, SCREENS, TEXT = 10, 10, 80
LOADS = (
    (f"{CLIENTS} clients, {SCREENS} screens, {TEXT} characters a row", 1, {}),
    ("Ten times the clients", 10, {"clients": 10 * CLIENTS}),
    ("Ten times the screens", 10, {"screens": 10 * SCREENS}),
    ("Ten times the text", 10, {"text": 10 * TEXT}),
    ("All three", 100, {"clients": 10 * CLIENTS, "screens": 10 * SCREENS, "text": 10 * TEXT}),
)


@contextlib.contextmanager
def running():
    """A daemon with a virtual 20x4, and its state file in memory, as under /run."""
    with tempfile.TemporaryDirectory(prefix="lcdctl-", dir="/dev/shm") as folder:
        with contextlib.closing(Daemon(folder, display_table(size="20x4", refresh=0))) as daemon:
            yield daemon.start()


def serving_milliseconds(daemon):
    """CPU time of the thread that serves clients. The write thread's depends only on time."""
    return int(Path(f"/proc/{daemon.pid}/schedstat").read_text().split()[0]) / 1e6


def peak_megabytes(daemon):
    status = Path(f"/proc/{daemon.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def cost(rounds, clients=CLIENTS, screens=SCREENS, text=TEXT):
    """Each round writes every screen, and has every client send, at least once."""
    with running() as daemon:
        connections = [daemon.connect() for _ in range(clients)]
        before = serving_milliseconds(daemon)
        for number in range(rounds):
            lines = [(f"{number} Grüße " * text)[:text]] * 4
            request = {"cmd": "text", "lines": lines, "overflow": "scroll"}
            turns = range(max(clients, screens))
            for turn in turns:
                connections[turn % clients].send({**request, "screen": f"s{turn % screens}"})
            for turn in turns:
                assert connections[turn % clients].receive()["ok"]
        return serving_milliseconds(daemon) - before, peak_megabytes(daemon)


def growth(rounds):
    """Rows of: load, times the work, CPU time, its growth, peak memory, no faster than the work."""
    # In turns, so that a change in the machine's speed meets every load.
    turns = [[cost(rounds, **load) for _, _, load in LOADS] for _ in range(3)]
    usual = None
    for (name, work, _), runs in zip(LOADS, zip(*turns)):
        cpu, memory = map(median, zip(*runs))
        usual = usual or (cpu, memory)
        times = cpu / usual[0], memory / usual[1]
        figures = f"{cpu:.0f} ms, {times[0]:.1f} times", f"{memory:.1f} MB, {times[1]:.1f} times"
        yield name, str(work), *figures, "yes" if max(times) <= work else "**no**"


def _flood(data, reads):
    """A process that sends `data` over and over, for at most a minute."""

    def start(daemon, stack):
        source = daemon.folder / "flood"
        source.write_bytes(data * (1 + 1_000_000 // len(data)))
        quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        loop = subprocess.Popen(["sh", "-c", 'while cat "$0"; do :; done', source], **quiet)
        socat = ["socat", *([] if reads else ["-u"]), "-", f"UNIX-CONNECT:{daemon.socket}"]
        with loop.stdout:
            sender = subprocess.Popen(
                ["timeout", "60", *socat], stdin=loop.stdout, stdout=subprocess.DEVNULL
            )
        for step in (loop.wait, sender.wait, sender.terminate):
            stack.callback(step)

    return start


def _stop_in_mid_line(daemon, _):
    for _ in range(250):
        daemon.connect().send(b" " * 65_000)


OTHER_TEXT = b'{"cmd": "text", "lines": ["flood"], "screen": "other"}\n'
OTHER_CLIENTS = {
    "None": lambda *_: None,
    "One floods requests": _flood(OTHER_TEXT, reads=True),
    "One floods `status` and never reads": _flood(b'{"cmd":"status"}\n', reads=False),
    "One floods random bytes": _flood(random.Random(1).randbytes(100_000), reads=True),
    "250 stop 65,000 bytes into a line": _stop_in_mid_line,
}


def replies(others, seconds):
    """The median and 99th percentile of a reply's milliseconds, and the peak memory."""
    with running() as daemon, contextlib.ExitStack() as stack:
        client = daemon.connect()
        OTHER_CLIENTS[others](daemon, stack)
        times, end = [], time.monotonic() + seconds
        while (sent := time.monotonic()) < end:
            client.ok("text", lines=[str(len(times))])
            times.append((time.monotonic() - sent) * 1000)
            time.sleep(0.005)
        return median(times), percentile(times, 99), peak_megabytes(daemon)


def hostile(seconds):
    for others in OTHER_CLIENTS:
        usual, rare, memory = replies(others, seconds)
        yield others, f"{usual:.2f} ms", f"{rare:.2f} ms", f"{memory:.1f} MB"
