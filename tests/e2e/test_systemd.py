"""The daemon's side of systemd's protocols. tests/kernel runs it under the real one."""

import socket

import pytest

from harness import TIMEOUT, Client, Daemon, display_table, wait_until


class Manager:
    """Receives what the daemon sends to $NOTIFY_SOCKET."""

    def __init__(self, path):
        self.socket = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
        self.socket.bind(str(path))
        self.env = {"NOTIFY_SOCKET": str(path)}

    def next(self, timeout=TIMEOUT):
        """The next message's fields, or None if there is none in time."""
        self.socket.settimeout(timeout)
        try:
            return dict(line.split("=", 1) for line in self.socket.recv(4096).decode().split("\n"))
        except (TimeoutError, BlockingIOError):
            return None

    def drain(self):
        return list(iter(lambda: self.next(0), None))


@pytest.fixture
def manager(folder, cleanup):
    started = Manager(folder / "notify")
    cleanup.enter_context(started.socket)
    return started


def activated(folder, cleanup, kind=socket.SOCK_STREAM):
    """A daemon, not yet started, that will be passed its socket as systemd does it."""
    listening = cleanup.enter_context(socket.socket(socket.AF_UNIX, kind))
    listening.bind(str(folder / "lcdctld.sock"))
    listening.listen()
    fd = listening.fileno()
    prefix = ["bash", "-c", f'LISTEN_PID=$$ LISTEN_FDS=1 exec "$@" 3<&{fd}', "bash"]
    daemon = Daemon(folder, prefix=prefix, pass_fds=[fd])
    cleanup.callback(daemon.close)
    return daemon


def test_it_reports_readiness_reloads_and_stopping(manager, start):
    daemon = start(env=manager.env, wait=False)
    assert manager.next() == {"READY": "1", "STATUS": "front: hd44780 16x2 (virtual)"}
    daemon.ok("status")
    for size, status in [("20x4", "front: hd44780 20x4"), ("huge", "Refused a new configuration")]:
        daemon.reload(display_table(size=size))
        assert manager.next().keys() == {"RELOADING", "MONOTONIC_USEC"}
        ready = manager.next()
        assert ready["READY"] == "1" and ready["STATUS"].startswith(status)
    assert daemon.stop() == 0
    assert manager.drain() == [{"STOPPING": "1"}]


def test_a_client_that_comes_before_the_daemon_or_between_two_is_served(folder, cleanup):
    daemon = activated(folder, cleanup)
    for row, word in enumerate(["early", "between"]):
        with Client(daemon.socket) as client:
            client.send({"cmd": "text", "row": row, "lines": [word]})
            daemon.start(wait=False)
            assert client.receive() == {"ok": True}
        assert daemon.stop() == 0
    assert daemon.start().rows() == ["early", "between"]


def test_the_wrong_kind_of_socket_is_refused_with_the_cure(folder, cleanup):
    daemon = activated(folder, cleanup, socket.SOCK_SEQPACKET).start(wait=False)
    assert daemon.process.wait(TIMEOUT) == 1
    assert "ListenStream=" in daemon.log


def test_an_unplugged_display_does_not_starve_the_watchdog(standin, manager, start):
    rig = standin.rig()
    rig.unplug()
    daemon = start(rig.config(), env={**manager.env, "WATCHDOG_USEC": "150000"})
    assert not daemon.request("text", lines=["x"], wait=True)["ok"]
    manager.drain()
    assert [manager.next() for _ in range(3)] == [{"WATCHDOG": "1"}] * 3
    manager.socket.close()


def test_a_stuck_write_thread_starves_the_watchdog_but_cannot_stop_the_exit(
    standin, manager, start
):
    rig = standin.rig()
    daemon = start(rig.config(), env={**manager.env, "WATCHDOG_USEC": "300000"})
    daemon.ok("text", lines=["fine"], wait=True)
    standin.adapter(rig.adapter, hung=True)
    daemon.ok("text", lines=["stuck"])
    fed = []
    wait_until(lambda: fed.extend(manager.drain()) or "thread is stuck" in daemon.log, "the alarm")
    assert {"WATCHDOG": "1"} in fed
    manager.drain()
    assert manager.next(timeout=0.5) is None
    assert daemon.stop() == 0
    standin.adapter(rig.adapter, hung=False)
    daemon.start()
    rig.wait_rows("stuck")
    manager.socket.close()


def test_lines_for_the_journal_carry_their_priority(standin, start):
    rig = standin.rig()
    rig.unplug()
    prefix = ["sh", "-c", 'JOURNAL_STREAM=$(stat -Lc %d:%i /proc/$$/fd/2) exec "$@"', "sh"]
    daemon = start(rig.config(realtime_priority=0), prefix=prefix)
    wait_until(lambda: "\n<3>front: nothing answers" in daemon.log, "the outage")
    assert f"\n<6>listening on {daemon.socket}\n" in daemon.log


def test_an_inherited_journal_variable_changes_nothing(start):
    lines = start(env={"JOURNAL_STREAM": "1:1"}).log.splitlines()
    assert lines and all(line.startswith("lcdctld: ") for line in lines)


@pytest.fixture
def card(folder):
    """The unit's StateDirectory. Each daemon's own folder is new, as /run is after a reboot."""
    (folder / "card").mkdir()
    return folder / "card"


def test_screens_outlive_a_reboot_unless_there_is_a_start_text(start, card):
    config = display_table("front", start_text="Starting") + display_table("rear")
    before = start(config, env={"STATE_DIRECTORY": str(card)})
    for name in ("front", "rear"):
        before.ok("text", lines=["Hello"], display=name, wait=True)
    assert not any(card.iterdir())
    assert before.restart().rows() == ["Hello", ""]
    assert before.stop() == 0

    after = start(config, env={"STATE_DIRECTORY": str(card)})
    assert (after.rows(), after.rows(display="rear")) == (["Starting", ""], ["Hello", ""])
    after.kill()
    assert after.start().rows(display="rear") == ["Hello", ""]


def test_a_power_cut_does_not_bring_back_an_older_picture(start, card):
    before = start(env={"STATE_DIRECTORY": str(card)})
    before.ok("text", lines=["last month"])
    before.restart().ok("text", lines=["today"])
    before.kill()
    assert start(env={"STATE_DIRECTORY": str(card)}).rows() == ["", ""]


def test_a_card_that_cannot_be_written_costs_only_a_warning(start, folder):
    daemon = start(env={"STATE_DIRECTORY": str(folder / "absent")})
    assert daemon.stop() == 0
    assert "will not outlive a reboot" in daemon.log
