"""The measurements. docs/benchmarks.md gives the method in words."""

import contextlib
import math
import os
import random
import statistics
import subprocess
import time

from harness import command, end, wait_for

ALL_CELLS = [[letter * 20 for letter in letters] for letters in ("ABCD", "efgh")]
ONE_CELL = [["A" * 20, "B" * 9 + digit + "B" * 10, "C" * 20, "D" * 20] for digit in "01"]


def percentile(values, percent):
    return sorted(values)[math.ceil(len(values) * percent / 100) - 1]


def _updates(subject, pictures, count):
    """Alternates the pictures. Yields each lone update's time of request and counters."""
    phases = random.Random(1)
    subject.draw(pictures[1])
    for index in range(count):
        time.sleep(subject.rest + phases.uniform(0, subject.period))
        subject.rig.reset_counters()
        sent = subject.draw(pictures[index % 2])
        yield sent, subject.rig.counters()
        assert subject.rig.rows() == pictures[index % 2]
        assert subject.rig.violations() == {}


def bus_work(subject, pictures):
    """The median of each counter over a few updates, with all that trails them."""
    seen = []
    for _ in _updates(subject, pictures, 5):
        time.sleep(0.3)
        seen.append(subject.rig.counters())
    names = ("bus_clocks", "gpio_calls", "instructions", "data_writes")
    return {name: statistics.median(each[name] for each in seen) for name in names}


def latencies(subject, pictures, count):
    """Milliseconds from each request to the last changed dot."""
    updates = _updates(subject, pictures, count)
    return [(counters["last_visible_change"] - sent) / 1e6 for sent, counters in updates]


def idle(subjects, seconds):
    """For each subject: wake-ups a second, and its share of a 100 kHz bus in percent."""

    def totals():
        return [(each.wake_ups(), each.rig.counters()["bus_clocks"]) for each in subjects]

    time.sleep(2)
    before = totals()
    time.sleep(seconds)
    return [
        ((wakes - wakes_before) / seconds, (clocks - clocks_before) / seconds / 1000)
        for (wakes, clocks), (wakes_before, clocks_before) in zip(totals(), before)
    ]


def process_times(subject, count):
    """The median milliseconds of `lcdctl text hi` and of /bin/true, run in turn."""
    env = {"LCDCTL_SOCKET": str(subject.daemon.socket)}

    def once(argv):
        began = time.monotonic_ns()
        _, status = os.waitpid(os.posix_spawn(argv[0], argv, env), 0)
        took = time.monotonic_ns() - began
        assert status == 0
        return took / 1e6

    commands = (command("lcdctl", "text", "hi"), ["/bin/true"])
    times = [[once(argv) for argv in commands] for _ in range(count)]
    return [statistics.median(column) for column in zip(*times)]


def pipe(subject, count):
    """Lines a second through `lcdctl pipe`, and milliseconds from the last byte to the glass."""
    mark = random.randrange(100)
    lines = [f"line {number} of {mark}" for number in range(count)]
    text = "".join(f"{line}\n" for line in lines).encode()
    began = time.monotonic_ns()
    argv = command("lcdctl", "--socket", subject.daemon.socket, "pipe")
    with subprocess.Popen(argv, stdin=subprocess.PIPE) as process:
        process.stdin.write(text)
        process.stdin.close()
        written = time.monotonic_ns()
    finished = time.monotonic_ns()
    assert process.returncode == 0
    wait_for(subject.rig.rows, lines[-4:])
    shown = subject.rig.counters()["last_visible_change"]
    return count * 1e9 / (finished - began), (shown - written) / 1e6


@contextlib.contextmanager
def every_core_busy():
    with contextlib.ExitStack() as loads:
        for core in os.sched_getaffinity(0):
            load = subprocess.Popen(
                ["timeout", "600", "sh", "-c", "while :; do :; done"],
                preexec_fn=lambda core=core: os.sched_setaffinity(0, {core}),
            )
            loads.callback(end, load)
        yield
