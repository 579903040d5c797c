"""Each limit at its edge and far past it, and clients that misbehave."""

import contextlib
import json
import random
import resource
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from harness import RUNNER, SANITIZED, Client, wait_for, wait_until

KIB, MIB = 1024, 1024 * 1024
HOME = b'{"cmd":"home"}'


@pytest.fixture
def capped(daemon):
    """A daemon that dies, and so fails the test, past 64 MiB of data or a minute of CPU time."""
    if not SANITIZED and not RUNNER:
        resource.prlimit(daemon.pid, resource.RLIMIT_DATA, (64 * MIB, 64 * MIB))
        resource.prlimit(daemon.pid, resource.RLIMIT_CPU, (60, 60))
    return daemon


def assert_refused(reply, code, limit):
    assert reply["error"]["code"] == code and limit in reply["error"]["message"], reply


def assert_served(daemon):
    daemon.ok("text", lines=["served"], screen="main", priority=100)
    assert daemon.rows() == ["served", ""]


def replies_to(client, requests):
    lines = b"".join(json.dumps(request).encode() + b"\n" for request in requests)
    with ThreadPoolExecutor(1) as sender:
        sender.submit(client.send, lines)
        return [client.receive() for _ in requests]


def test_a_line_of_64_kib(capped):
    client = capped.connect()
    client.send(HOME.ljust(64 * KIB) + b"\n" + HOME.ljust(64 * KIB + 1) + b"\n")
    assert client.receive() == {"ok": True}
    assert_refused(client.receive(), "too_large", "64 KiB")

    client.send(b"x" * MIB)
    assert_refused(client.receive(), "too_large", "64 KiB")
    for _ in range(128):
        client.send(b"x" * MIB)
    client.send(b"\n")
    assert client.request("home", id=1) == {"ok": True, "id": 1}


def test_json_16_deep(capped):
    def nested(depth):
        client.send(b'{"cmd":"home","id":' + b"[" * (depth - 1) + b"]" * (depth - 1) + b"}\n")
        return client.receive()

    client = capped.connect()
    assert nested(16)["ok"]
    assert_refused(nested(17), "too_large", "16 deep")
    assert_refused(nested(32_000), "too_large", "16 deep")
    client.ok("text", lines=['\\"' + "[" * 100])


@pytest.mark.parametrize(
    "cmd, fields", [("text", {"overflow": "scroll"}), ("alert", {}), ("write", {}), ("big", {})]
)
def test_4096_characters_a_row(capped, cmd, fields):
    def row(text):
        content = {"text": text} if cmd in ("write", "big") else {"lines": [text]}
        return capped.request(cmd, **content, **fields)

    assert row("e\u0301" * 4096)["ok"]
    assert row("x" + "\u0301" * 10_000)["ok"]
    for text in ("é" * 4097, "x" * 65_000, "\t" * 32_000):
        assert_refused(row(text), "too_large", "4096")


def test_256_screens(capped):
    client = capped.connect()
    full = {"cmd": "text", "lines": ["x" * 4096] * 2, "overflow": "scroll"}
    requests = [{**full, "screen": f"s{n}"} for n in range(256)]
    assert all(reply["ok"] for reply in replies_to(client, requests))
    for reply in replies_to(client, [{"cmd": "home", "screen": f"t{n}"} for n in range(2560)]):
        assert_refused(reply, "limit", "256 screens")
    client.ok("text", lines=["still mine"], screen="s0")
    swap = [{"cmd": "screen", "action": "remove", "name": "s0"}, {"cmd": "home", "screen": "new"}]
    client.ok("batch", requests=swap)
    assert len(capped.restart().ok("screen")["screens"]) == 256


def test_1024_glyphs(capped):
    client = capped.connect()
    requests = [{"cmd": "glyph", "char": chr(0x4E00 + n), "rows": [1]} for n in range(5120)]
    replies = replies_to(client, requests)
    assert all(reply["ok"] for reply in replies[:1024])
    for reply in replies[1024:]:
        assert_refused(reply, "limit", "1024 glyphs")
    client.ok("glyph", char="\u4e00", rows=[2])
    client.ok("glyph", char="\u4e00", remove=True)
    client.ok("glyph", char="x", rows=[2])
    assert capped.restart().ok("status")["displays"][0]["glyphs"] == 1024


def test_256_connections(capped):
    clients = [capped.connect() for _ in range(256)]
    assert clients[-1].ok("status")["connections"] == 256
    for _ in range(2560):
        with Client(capped.socket) as extra:
            assert_refused(extra.receive(), "limit", "256 connections")
            assert extra.receive() is None
    refused = capped.lcdctl("text", "x", check=False)
    assert refused.returncode != 0 and "256 connections" in refused.stderr
    assert 1 <= capped.log.count("refusing a client") < 5

    clients.pop().close()
    wait_for(lambda: clients[0].ok("status")["connections"], 255)
    capped.connect().ok("home")


@pytest.mark.skipif(SANITIZED, reason="UBSan itself needs descriptors")
def test_running_out_of_file_descriptors_is_survived(capped):
    first = capped.connect()
    first.ok("status")
    resource.prlimit(capped.pid, resource.RLIMIT_NOFILE, (32, 32))
    crowd = [capped.connect() for _ in range(100)]
    assert_refused(crowd[-1].receive(), "limit", "open files")
    first.ok("text", lines=["in the crush"], wait=True)
    for client in crowd:
        client.close()
    state = capped.folder / "state.json"
    wait_until(lambda: state.exists() and "in the crush" in state.read_text(), "the state file")
    wait_for(lambda: first.ok("status")["connections"], 1)
    assert_served(capped)


def test_clients_that_stop_in_mid_line(capped):
    clients = [capped.connect() for _ in range(200)]
    for client in clients:
        client.send(HOME[:-1].ljust(64 * KIB - 1))
    assert_served(capped)
    for client in clients:
        client.send(b"}\n")
        assert client.receive() == {"ok": True}


def test_clients_that_never_read_are_obeyed_and_told_so(capped):
    def flood(client, col):
        echo = json.dumps({"cmd": "home", "id": "x" * 30_000}).encode() + b"\n"
        for _ in range(130):
            client.send(echo)
        client.send({"cmd": "write", "row": 0, "col": col, "text": "#"})

    clients = [capped.connect() for _ in range(3)]
    with ThreadPoolExecutor(len(clients)) as pool:
        list(pool.map(flood, clients, range(3)))
    wait_for(capped.rows, ["###", ""])
    for client in clients:
        *whole, last = iter(client.receive, None)
        assert all(reply["ok"] for reply in whole) and len(whole) < 65
        assert_refused(last, "limit", "unread replies")


def test_a_subscriber_that_does_not_read_misses_frames_but_gets_the_last(start):
    daemon = start("[display.front]\nsize = '40x4'\nframe_rate = 1000\n")
    watcher, writer = daemon.connect(), daemon.connect()
    watcher.ok("subscribe", dots=True)
    for number in range(200):
        writer.ok("text", lines=[str(number)], wait=True)
    frames = 1
    while not watcher.event("frame")["rows"][0].startswith("199"):
        frames += 1
    assert frames < 200


@pytest.mark.parametrize(
    "piece",
    [
        b'{"cmd":"text","lines":["flood"],"screen":"low"}\n' * 1000,
        b'{"cmd":"status"}\n' * 1000,
        random.Random(1).randbytes(64 * KIB),
        b"\n" * (64 * KIB),
    ],
    ids=["requests", "questions", "junk", "blank lines"],
)
def test_others_are_served_while_a_flood_goes_on(capped, piece):
    def flood(client):
        with contextlib.suppress(BrokenPipeError):
            for _ in range(100_000):
                client.send(piece)

    clients = [capped.connect() for _ in range(4)]
    with ThreadPoolExecutor(len(clients)) as pool:
        floods = [pool.submit(flood, client) for client in clients]
        try:
            for _ in range(10):
                assert_served(capped)
            assert not any(each.done() for each in floods)
        finally:
            for client in clients:
                client.socket.shutdown(socket.SHUT_RDWR)
