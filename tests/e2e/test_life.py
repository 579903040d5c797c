"""Starting, stopping and starting again."""

import os
import signal
import socket
import subprocess
import time

import pytest

from harness import TIMEOUT, Client, command, display_table, run, wait_until

HEART = [0, 10, 31, 31, 14, 4, 0, 0]


def test_a_second_daemon_on_the_socket_is_refused(daemon):
    daemon.ok("text", lines=["first"])
    second = command("lcdctld", "--config", daemon.config, "--socket", daemon.socket)
    result = run(second, check=False)
    assert result.returncode == 1 and str(daemon.socket) in result.stderr
    assert daemon.rows() == ["first", ""]


@pytest.mark.parametrize("board", ["pcf8574", "gpio"])
def test_a_second_daemon_on_the_display_is_refused(standin, start, board):
    rig = standin.rig(board=board)
    start(rig.config()).ok("text", lines=["first"], wait=True)
    second = start(rig.config(start_text="second"), wait=False)
    assert second.process.wait(TIMEOUT) == 1
    assert "another lcdctld" in second.log and not second.socket.exists()
    assert rig.rows() == ["first", ""]


def test_a_stale_socket_is_replaced_but_no_other_file(daemon):
    daemon.kill()
    assert daemon.socket.is_socket()
    assert daemon.start().stop() == 0
    daemon.socket.write_text("precious")
    assert daemon.start(wait=False).process.wait(TIMEOUT) == 1
    assert daemon.socket.read_text() == "precious"


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_ends_it_with_status_0_and_leaves_the_picture(standin, start, number):
    rig = standin.rig()
    daemon = start(rig.config())
    client = daemon.connect()
    client.ok("text", lines=["still", "here"])
    daemon.process.send_signal(number)
    assert daemon.process.wait(TIMEOUT) == 0
    assert client.receive() is None and not daemon.socket.exists()
    assert rig.rows() == ["still", "here"] and rig.glass().lit


@pytest.mark.parametrize("board", ["pcf8574", "gpio"])
def test_sigterm_in_a_flood_cuts_no_byte(standin, start, spawn, board):
    rig = standin.rig("hd44780", "20x4", board)
    daemon = start(rig.config(frame_rate=1000))
    lines = spawn(["seq", "-f", "%020.0f", "100000000"], stdout=subprocess.PIPE)
    spawn(command("lcdctl", "--socket", daemon.socket, "pipe"), stdin=lines.stdout)
    wait_until(lambda: all(rig.rows()), "the flood to reach the glass")
    assert daemon.stop() == 0
    numbers = [int(row) for row in rig.rows()[:3]]  # the last line may be half read
    assert numbers == list(range(numbers[0], numbers[0] + 3))
    assert rig.violations() == {}


@pytest.mark.parametrize(
    "keys, rows, lit",
    [
        ({"on_exit": "clear"}, ["", ""], True),
        ({"exit_backlight": False}, ["work", ""], False),
        ({"exit_text": ["Safe to", "switch off"]}, ["Safe to", "switch off"], True),
    ],
)
def test_the_exit_is_as_configured_and_loses_nothing(standin, start, keys, rows, lit):
    rig = standin.rig()
    daemon = start(rig.config(**keys))
    daemon.ok("text", lines=["work"])
    assert daemon.stop() == 0
    assert (rig.rows(), rig.glass().lit) == (rows, lit)
    daemon.start().ok("show")
    assert (rig.rows(), rig.glass().lit) == (["work", ""], True)


def test_an_absent_display_does_not_hold_up_the_exit(standin, start):
    rig = standin.rig()
    rig.unplug()
    daemon = start(rig.config(exit_text="Bye"))
    assert daemon.stop() == 0 and "last picture" not in daemon.log


def test_the_start_text_shows_until_something_is_drawn(standin, start):
    rig = standin.rig()
    daemon = start(rig.config(start_text=["Starting", "up"], start_backlight=False))
    rig.wait_rows("Starting", "up")
    assert not rig.glass().lit
    daemon.ok("text", row=1, lines=["ready"])
    rig.wait_rows("", "ready")


@pytest.mark.parametrize("ending", ["stop", "kill"])
def test_screens_glyphs_and_settings_return_after_a_restart_or_a_crash(standin, start, ending):
    rig = standin.rig()
    daemon = start(rig.config(start_text="Starting"))
    daemon.ok("glyph", char="x", rows=HEART)
    daemon.ok("text", lines=["under"])
    daemon.ok("text", lines=["x over"], screen="top", priority=70)
    daemon.ok("backlight", on=False, wait=True)
    before = rig.glass()
    getattr(daemon, ending)()
    rig.reset_board()
    daemon.start().ok("show")
    after = rig.glass()
    assert (after.rows, after.cell(0, 0), after.lit) == (before.rows, HEART, False)
    daemon.ok("screen", action="remove", name="top")
    rig.wait_rows("under")


def test_the_file_says_where_the_socket_and_the_state_are(folder, spawn):
    config = folder / "lcdctld.toml"
    config.write_text('socket = "run/lcd.sock"\nstate = "kept.json"\n')
    process = spawn(command("lcdctld", "--config", config), stderr=subprocess.PIPE)
    assert any(b"listening on" in line for line in process.stderr)
    # Nobody reads the log from here on, and the reload writes to it.
    process.stderr.close()
    process.send_signal(signal.SIGHUP)
    with Client(folder / "run/lcd.sock") as client:
        client.ok("text", lines=["remember"])
    process.terminate()
    assert process.wait(TIMEOUT) == 0
    assert (folder / "kept.json").exists() and not any((folder / "run").glob("*.json"))


def test_without_the_right_to_real_time_priority_it_runs_on_and_says_so(standin, start):
    rig = standin.rig()
    powerless = ["setpriv", "--bounding-set=-sys_nice", "--inh-caps=-sys_nice"]
    prefix = ["prlimit", "--rtprio=0", *(powerless if os.geteuid() == 0 else [])]
    daemon = start(rig.config(), prefix=prefix)
    daemon.ok("text", lines=["ordinary"], wait=True)
    assert rig.rows() == ["ordinary", ""]
    (display,) = daemon.ok("status")["displays"]
    assert display["scheduling"] == "SCHED_OTHER"
    assert any("real-time" in note for note in display["notes"])
    assert daemon.log.count("no right to real-time priority") == 1


def test_an_idle_daemon_with_no_upkeep_never_wakes(start):
    daemon = start(display_table(refresh=0))
    daemon.ok("text", lines=["quiet"], wait=True)

    def switches():
        ours = [id for name, id in daemon.threads() if id == daemon.pid or name == "lcd-write"]
        files = (open(f"/proc/{daemon.pid}/task/{id}/status") for id in ours)
        return [line for file in files for line in file if "ctxt_switches" in line]

    def sleeps_a_second():
        before = switches()
        time.sleep(1.1)
        return switches() == before

    wait_until(sleeps_a_second, "a second with no wake-up")


def test_a_taken_lcdproc_port_does_not_stop_it(start):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        daemon = start(f'[lcdproc]\nlisten = "127.0.0.1:{port}"\n')
        assert f"cannot listen for LCDproc clients on 127.0.0.1:{port}" in daemon.log
    daemon.reload()
    wait_until(lambda: "reloaded" in daemon.log, "the reload")
    socket.create_connection(("127.0.0.1", port), TIMEOUT).close()
