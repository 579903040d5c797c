"""Text from stdin: `pipe`, `text` and `send`."""

import json
import socket
import subprocess
import unicodedata

import pytest

from harness import RUNNER, SANITIZED, TIMEOUT, command, run, wait_for

CLEAN = "Grüße\t21°C\n“ok” 5€\n"
FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16BE": ("\ufeff" + CLEAN).encode("utf-16-be"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "no last newline": CLEAN.rstrip().encode(),
    "colours": CLEAN.replace("ß", "\x1b[1;31mß\x1b(B\x1b[m").encode(),
    "progress": ("working on it...\r" + CLEAN).encode(),
    "clear": ("old\nlines\nhere\x1b[H\x1b[2J\x1b[3J" + CLEAN).encode(),
    "form feed": ("old\f" + CLEAN).encode(),
}


@pytest.fixture
def follow(daemon, spawn):
    def start_following(*args):
        argv = command("lcdctl", "--socket", daemon.socket, *args)
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return spawn(argv, bufsize=0, **pipes)

    return start_following


@pytest.mark.parametrize("how", ["pipe", "text", "argument"])
def test_every_ordinary_form_of_text_gives_the_clean_picture(standin, start, how):
    rig = standin.rig(clock=400_000)
    lcd = start(rig.config(refresh=0, frame_rate=1000))
    lcd.ok("text", lines=CLEAN.splitlines(), wait=True)
    clean = rig.glass()
    assert clean.rows == ["Grüβe   21ﾟC", '"ok" 5▒']

    for name, data in FORMS.items():
        lcd.ok("clear", wait=True)
        if how != "argument":
            lcd.lcdctl("--wait", how, input=data, env={"LC_ALL": "C"})
        elif b"\0" not in data:
            lcd.lcdctl("--wait", "text", data.decode(errors="surrogateescape"), env={"LC_ALL": "C"})
        else:
            continue
        assert (rig.rows(), rig.glass().glyphs) == (clean.rows, clean.glyphs), name


def test_pipe_shows_each_line_as_it_arrives(daemon, follow):
    pipe = follow("pipe")
    for data, rows in [
        (b"one\n", ["one", ""]),
        (b"tw", ["one", "tw"]),
        (b"o\nthree\n", ["two", "three"]),
        (b"5%\r", ["three", "5%"]),
        (b"\f", ["", ""]),
        (b"caf\xc3", ["caf", ""]),
        (b"\xa9", ["café", ""]),
    ]:
        pipe.stdin.write(data)
        wait_for(daemon.rows, rows)
    assert pipe.communicate(timeout=TIMEOUT) == (b"", b"")
    assert pipe.returncode == 0


def test_pipe_keeps_to_its_row_or_field(daemon):
    daemon.lcdctl("text", "Title", "T:")
    daemon.lcdctl("pipe", "--row", 1, "--col", 10, "--align", "right", input="20.25\n21\n")
    assert daemon.rows() == ["Title", "T:            21"]


def test_pipe_keeps_the_end_of_wrapped_lines_and_text_the_start(daemon):
    lines = "first\nthe quick brown fox jumps\n"
    daemon.lcdctl("pipe", "--overflow", "wrap", input=lines)
    assert daemon.rows() == ["the quick brown", "fox jumps"]
    daemon.lcdctl("text", "--overflow", "wrap", input=lines * 1000)
    assert daemon.rows() == ["first", "the quick brown"]


def test_a_tied_pipe_takes_its_screen_along(daemon, follow):
    daemon.lcdctl("text", "under")
    pipe = follow("pipe", "--screen", "log", "--priority", 60, "--tied")
    pipe.stdin.write(b"over\n")
    wait_for(daemon.rows, ["over", ""])
    pipe.kill()
    wait_for(daemon.rows, ["under", ""])


def test_pipe_outlives_a_restart_and_never_blocks_its_writer(daemon, follow):
    pipe = follow("pipe", "--tied")  # not saved, so only the pipe can bring it back
    pipe.stdin.write(b"before\n")
    wait_for(daemon.rows, ["before", ""])
    daemon.restart()
    wait_for(daemon.rows, ["before", ""])

    daemon.kill()
    pipe.stdin.writelines([b"flood\n" * 500] * 100 + [b"meanwhile\n"])
    daemon.start()
    wait_for(daemon.rows, ["flood", "meanwhile"])
    assert pipe.communicate(timeout=TIMEOUT) == (b"", b"")
    assert pipe.returncode == 0


def test_pipe_fails_if_its_last_line_cannot_be_delivered(daemon, follow):
    pipe = follow("pipe", "--timeout", 0.2)
    pipe.stdin.write(b"one\n")
    wait_for(daemon.rows, ["one", ""])
    daemon.stop()
    _, errors = pipe.communicate(b"two\n", timeout=TIMEOUT)
    assert pipe.returncode == 3 and b"no daemon listens" in errors


def test_pipe_gives_up_on_a_daemon_that_never_answers(folder):
    with socket.socket(socket.AF_UNIX) as server:
        server.bind(str(folder / "mute"))
        server.listen()
        argv = command("lcdctl", "--socket", folder / "mute", "--timeout", 0.1, "pipe")
        result = run(argv, input="flood\n" * 100_000, check=False)
    assert result.returncode == 3 and "does not answer" in result.stderr


@pytest.mark.skipif(SANITIZED or bool(RUNNER), reason="these need far more address space")
def test_a_flood_and_an_endless_line_fit_in_little_memory(daemon, spawn):
    argv = ["prlimit", f"--as={24 << 20}", *command("lcdctl", "--socket", daemon.socket, "pipe")]
    pipe = spawn(argv, stdin=subprocess.PIPE)
    numbers = "".join(f"{number}\n" for number in range(100_000)).encode()
    pipe.communicate(numbers + b"x" * (30 << 20), timeout=4 * TIMEOUT)
    assert pipe.returncode == 0
    assert daemon.rows() == ["99999", "x" * 16]


def test_the_longest_lines_do_not_end_a_pipe(daemon):
    for character in 'ズ\t"🔔':
        daemon.lcdctl("pipe", input=(character * 9000 + "\n") * 4)
    assert daemon.rows() == ["🔔" * 16] * 2


def test_send_prints_every_reply_and_goes_on_after_a_refusal(daemon):
    lines = ['{"cmd":"text","lines":["é"],"id":1}', "", "junk", "[" * 70_000, '{"cmd":"show"}']
    data = "\r\n".join(lines).encode("utf-16")
    result = daemon.lcdctl("--wait", "send", input=data, check=False)
    replies = [json.loads(line) for line in result.stdout.splitlines()]
    assert replies[0] == {"ok": True, "id": 1}
    assert [reply["error"]["code"] for reply in replies[1:3]] == ["bad_json", "too_large"]
    assert replies[3]["rows"][0].strip() == "é"
    assert result.returncode == 1 and result.stderr.count(b"\n") == 1


def test_send_does_not_stall_when_both_directions_are_full(daemon):
    requests = "".join(f'{{"cmd":"home","id":"{number:02000}"}}\n' for number in range(600))
    replies = daemon.lcdctl("send", input=requests).stdout.splitlines()
    assert [int(json.loads(reply)["id"]) for reply in replies] == list(range(600))


def test_send_outlives_a_restart(daemon, follow):
    send = follow("send")
    for word in ("before", "after"):
        send.stdin.write(json.dumps({"cmd": "text", "lines": [word]}).encode() + b"\n")
        assert send.stdout.readline() == b'{"ok":true}\n'
        assert daemon.rows() == [word, ""]
        daemon.restart()
    assert send.communicate(timeout=TIMEOUT) == (b"", b"")
    assert send.returncode == 0
