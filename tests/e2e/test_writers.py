"""Many scripts on one display."""

import socket
from concurrent.futures import ThreadPoolExecutor
from string import ascii_letters

from harness import display_table, wait_for, wait_until

WRITERS, UPDATES = 50, 40


def write_rows(client, number):
    """Fills a row with its own letter, again and again, each request in two pieces."""
    for update in range(UPDATES):
        line = f'{{"cmd":"text","row":{(number + update) % 4},"lines":["'
        line += ascii_letters[number] * 20 + '"],"wait":true}\n'
        client.send(line[:40].encode())
        client.send(line[40:].encode())
        assert client.receive() == {"ok": True}


def test_fifty_writers_never_tear_a_row(start):
    # A virtual display's frames are what the model's glass holds after each update.
    daemon = start(display_table(size="20x4", frame_rate=1000))
    watcher = daemon.connect()
    watcher.ok("subscribe", events=["frame"])
    seen = set()

    def write_all():
        with ThreadPoolExecutor(WRITERS) as pool:
            try:
                list(
                    pool.map(write_rows, [daemon.connect() for _ in range(WRITERS)], range(WRITERS))
                )
            finally:
                daemon.ok("text", lines=["." * 20] * 4)

    with ThreadPoolExecutor(1) as background:
        writing = background.submit(write_all)
        while (frame := watcher.event("frame"))["rows"] != ["." * 20] * 4:
            assert frame["source"] == "controller"
            assert all(row == row[0] * 20 for row in frame["rows"]), frame["rows"]
            seen.update(frame["rows"])
        writing.result()
    assert len(seen) > 4


def test_fifty_writers_each_keep_their_own_field(standin, start):
    rig = standin.rig("hd44780", "40x2", "pcf8574", clock=400_000)
    daemon = start(rig.config())

    def count_up(client, number):
        for character in "0123456789" + ascii_letters[number]:
            client.ok("text", lines=[character], row=number // 25, col=number % 25, width=1)

    with ThreadPoolExecutor(WRITERS) as pool:
        list(pool.map(count_up, [daemon.connect() for _ in range(WRITERS)], range(WRITERS)))
    rig.wait_rows(ascii_letters[:25], ascii_letters[25:50])
    assert rig.violations() == {}


def test_an_alert_covers_the_screen_and_gives_it_back_with_the_updates(standin, start):
    rig = standin.rig()
    daemon = start(rig.config())
    daemon.lcdctl("text", "before", "stays")
    daemon.lcdctl("alert", "Door open", "--ttl", "600")
    daemon.ok("text", row=0, lines=["meanwhile"], wait=True)
    rig.wait_rows("Door open")
    daemon.lcdctl("alert", "Door open", "--ttl", "0.2")
    rig.wait_rows("meanwhile", "stays")


def test_a_tied_screen_goes_when_its_connection_does(daemon):
    daemon.ok("text", lines=["lasting"])
    with daemon.connect() as client:
        client.ok("text", lines=["tied"], screen="mine", priority=60, tied=True)
        assert daemon.rows() == ["tied", ""]
    wait_for(daemon.rows, ["lasting", ""])


def test_screens_rotate_and_a_marquee_moves_with_no_client(daemon):
    daemon.ok("text", lines=["a" * 16 + "b"], overflow="scroll", speed=30, duration=0.2)
    daemon.ok("text", lines=["other"], screen="other", duration=0.1)
    watcher = daemon.connect()
    watcher.ok("subscribe")
    for wanted in ("other", "b"):
        wait_until(lambda: wanted in watcher.event("frame")["rows"][0], wanted)


def test_a_subscriber_may_shut_down_its_sending_side(daemon):
    with daemon.connect() as watcher:
        watcher.ok("subscribe")
        watcher.socket.shutdown(socket.SHUT_WR)
        watcher.event("frame")
        daemon.ok("text", lines=["later"])
        assert watcher.event("frame")["rows"][0].startswith("later")
    wait_for(lambda: daemon.ok("status")["connections"], 1)
