"""Compares the benchmarks' timings with those of another build, such as an earlier version.

A machine's speed drifts by more than two builds differ. So the two take short turns at each work,
and it is the ratios of neighbouring turns that count.
"""

import argparse
import contextlib
import multiprocessing
import os
import random
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from math import comb
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parents[1] / "e2e"))

import measures  # noqa: E402
import scaling  # noqa: E402
from bench import heading, row  # noqa: E402
from harness import BUILD  # noqa: E402
from measures import ALL_CELLS, ONE_CELL  # noqa: E402
from subjects import RW_LINE, Ours  # noqa: E402


def latency(pictures, busy=False, **setup):
    load = measures.every_core_busy() if busy else contextlib.nullcontext()
    with Ours(**setup) as subject, load:
        times = measures.latencies(subject, pictures, 10)
    return {"latency, ms": median(times), "worst, ms": max(times)}


def client():
    with Ours(apart=True) as subject:
        process, _ = measures.process_times(subject, 50)
        rates, lags = zip(*(measures.pipe(subject, 100_000) for _ in range(3)))
        # The lag depends on where between two frames the input ends, and so on the pipe's speed.
        lengths = (random.randrange(100_000, 200_000) for _ in range(5))
        any_phase = [measures.pipe(subject, length)[1] for length in lengths]
    return {
        "`text hi`, ms": process,
        "`pipe`, µs a line": 1e6 / min(rates),
        "`pipe` to the glass, ms": max(lags),
        "the same, at random lengths": max(any_phase),
    }


def serving(work, load):
    cpu, memory = scaling.cost(max(200 // work, 10), **load)
    return {"CPU, ms": cpu, "memory, MB": memory}


def replies(others):
    names = "reply, ms", "99th percentile, ms", "memory, MB"
    return dict(zip(names, scaling.replies(others, 1)))


def works():
    gpio = partial(latency, ALL_CELLS, board="gpio")
    yield "All 80 cells, PCF8574", partial(latency, ALL_CELLS)
    yield "One cell", partial(latency, ONE_CELL)
    yield "Timed GPIO", partial(gpio, oscillator="slow")
    yield "GPIO with the busy flag", partial(gpio, pins={"rw": RW_LINE}, busy_flag=True)
    for policy, priority in (("SCHED_FIFO", None), ("SCHED_OTHER", 0)):
        busy = {"busy": True, "realtime_priority": priority}
        yield f"One cell, loaded, {policy}", partial(latency, ONE_CELL, **busy)
        yield f"Timed GPIO, loaded, {policy}", partial(gpio, **busy)
    yield "lcdctl", client
    for name, work, load in scaling.LOADS:
        yield name, partial(serving, work, load)
    for others in scaling.OTHER_CLIENTS:
        yield f"Other clients: {others}", partial(replies, others)


def worker_for(build):
    """A process of its own, because the harness reads the build's place once."""
    os.environ["LCDCTL_BUILD"] = str(build)
    worker = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    worker.submit(os.getpid).result()
    return worker


def with_programs_of(other, folder):
    for part in ("bin", "lib"):
        shutil.copytree(BUILD / part, folder / part)
    for name in ("lcdctl", "lcdctld", "lcdctld_preloadable"):
        shutil.copy(other / name.removesuffix("_preloadable"), folder / "bin" / name)
    return folder


def interval_of_median(values):
    """By the sign test, at 95% or more."""
    count, outside = len(values), 0
    while 2 * sum(comb(count, k) for k in range(outside + 2)) <= 0.05 * 2**count:
        outside += 1
    return sorted(values)[outside], sorted(values)[-1 - outside]


def compare(name, work, workers, rounds):
    ours, theirs = turns = [], []
    for number in range(rounds):
        for side in (number % 2, 1 - number % 2):
            turns[side].append(workers[side].submit(work).result())
    for figure in ours[0]:
        pairs = [(one[figure], other[figure]) for one, other in zip(ours, theirs)]
        ratios = [one / other for one, other in pairs]
        low, high = interval_of_median(ratios)
        row(
            f"{name}: {figure}",
            *(f"{median(column):.3g}" for column in zip(*pairs)),
            f"{median(ratios):.2f} ({low:.2f} to {high:.2f})",
            "better" if high < 1 else "**worse**" if low > 1 else "no difference found",
        )


def main():
    parser = argparse.ArgumentParser(prog="scripts/bench --beside")
    parser.add_argument("folder", type=Path, help="holds the other lcdctld and lcdctl")
    parser.add_argument("rounds", type=int, nargs="?", default=20, help="6 or more; default: 20")
    parser.add_argument("--only", default="", metavar="WORDS", help="the works with these words")
    options = parser.parse_args()
    if options.rounds < 6:
        parser.error("fewer than 6 rounds can show no difference")
    for name in ("lcdctld", "lcdctl"):
        if not (options.folder / name).is_file():
            parser.error(f"there is no {name} in {options.folder}")

    with tempfile.TemporaryDirectory(prefix="lcdctl-") as folder:
        other = with_programs_of(options.folder, Path(folder))
        with worker_for(BUILD) as ours, worker_for(other) as theirs:
            heading("Figure", "This build", "The other", "Ratio, and its 95% interval", "Verdict")
            for name, work in works():
                if options.only in name:
                    compare(name, work, (ours, theirs), options.rounds)


if __name__ == "__main__":
    main()
