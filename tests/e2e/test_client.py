"""lcdctl's commands, exit codes and messages."""

import contextlib
import itertools
import json
import os
import socket
import subprocess

import pytest

from harness import TIMEOUT, command, display_table, run, wait_for

HEART = [0, 10, 31, 31, 14, 4, 0, 0]


def failure(result, status):
    """The one line that it gave."""
    assert (result.returncode, result.stdout) == (status, "")
    assert result.stderr.startswith("lcdctl: ") and result.stderr.count("\n") == 1
    return result.stderr


@pytest.mark.parametrize(
    "commands, rows",
    [
        (["text Hello -5°C"], ["Hello", "-5°C"]),
        (["text a b", "text --row 1 --align center mid"], ["a", "      mid"]),
        (["text a b", "text --row 0"], ["", "b"]),
        (["write --row 1 --col 2 a b", "write c"], ["", "  a bc"]),
        (["write --row 0 --col 3 --rtl abc"], [" cba", ""]),
        (["text a b", "clear --row 0"], ["", "b"]),
        (["text a b", "clear"], ["", ""]),
        (["text abcdef", "shift 4", "shift -1"], ["def", ""]),
        (["text abcdef", "shift 4", "home"], ["abcdef", ""]),
        (["bar --row 1 --col 2 --width 4 50%"], ["", "  ██"]),
        (["graph --width 4 --min -8 --max 0 0 -4", "graph --width 4 -7"], [" █▄▁", ""]),
        (["text under", "alert over"], ["over", ""]),
        (["text a", "text b --screen two --priority 60", "screen remove two"], ["a", ""]),
    ],
)
def test_commands_draw_and_are_silent(daemon, commands, rows):
    for line in commands:
        result = daemon.lcdctl(*line.split())
        assert (result.stdout, result.stderr) == ("", "")
    assert daemon.lcdctl("show").stdout == "".join(row.ljust(16) + "\n" for row in rows)


def test_big_draws_what_its_request_does(daemon):
    daemon.ok("big", text="12:34", align="right")
    expected = daemon.ok("show", dots=True)["dots"]
    daemon.ok("clear")
    daemon.lcdctl("big", "--align", "right", "12:34")
    assert daemon.ok("show", dots=True)["dots"] == expected


def test_the_controllers_settings_reach_the_glass(standin, start):
    rig = standin.rig("st7032", board="i2c")
    lcd = start(rig.config())
    for line in ("cursor --col 3 --style blink", "contrast 40", "icon 2 on", "icon 2 off --bits 4"):
        lcd.lcdctl(*line.split())
    lcd.lcdctl("icon", 13, "0x1e")
    lcd.lcdctl("font", "double", "--wait")
    glass = rig.glass()
    assert (glass.cursor, glass.contrast, glass.font) == ((0, 3, "blink"), 40, "double")
    assert (glass.icons[2], glass.icons[13]) == (0x1B, 0x1E)
    lcd.lcdctl("power", "off", "--wait")
    assert not rig.glass().on


def test_the_light_takes_a_colour_and_keys_are_printed(standin, start, spawn):
    rig = standin.rig(board="mcp23017")
    lcd = start(rig.config())
    for word, light in [("blue", [0, 0, 1]), ("off", [0, 0, 0]), ("#ffff00", [1, 1, 0])]:
        lcd.lcdctl("backlight", word, "--wait")
        assert [level > 0 for level in rig.glass().light] == light

    argv = command("lcdctl", "--socket", lcd.socket, "keys", "--count", 1)
    keys = spawn(argv, stdout=subprocess.PIPE)
    down = itertools.cycle([True, False])

    def status_after_moving_the_button():
        """Nothing tells when it has subscribed, so the button is worked until it answers."""
        rig.press("up", next(down))
        with contextlib.suppress(subprocess.TimeoutExpired):
            return keys.wait(0.2)

    wait_for(status_after_moving_the_button, 0)
    assert keys.stdout.read() == b"up\n"


def test_a_glyph_comes_from_rows_or_art_and_can_be_removed(daemon, folder):
    def dots():
        return daemon.ok("show", dots=True)["dots"][0][0]

    daemon.lcdctl("text", "\ue000")
    daemon.lcdctl("glyph", "U+E000", "00,0a,1f,1f,0e,04,00,00")
    assert dots() == HEART
    daemon.lcdctl("glyph", "\ue000", "--file", "-", input="#...#\r\n.###.\r\n".encode("utf-16"))
    assert dots() == [17, 14, 0, 0, 0, 0, 0, 0]

    (folder / "bad.txt").write_text("U+E000\n#####\nx\n####\n")
    result = daemon.lcdctl("glyph", "--file", folder / "bad.txt", check=False)
    assert "bad.txt: line 4:" in failure(result, 2)
    assert dots()[0] == 17
    daemon.lcdctl("glyph", "U+E000", "--remove")
    assert daemon.rows() == ["?", ""]


def test_reports_name_the_displays_and_screens(start):
    tables = [display_table(name, bus="virtual", size="20x4") for name in ("front", "rear")]
    daemon = start("".join(tables))
    daemon.lcdctl("--display", "rear", "text", "b", "--screen", "net", "--ttl", 600)
    daemon.lcdctl("send", "--display", "rear", input='{"cmd":"text","lines":["a"],"priority":9}')
    status = daemon.lcdctl("status").stdout
    assert "front: 20x4, online" in status and "showing net" in status.split("rear:")[1]
    assert daemon.lcdctl("screen", "list").stdout == ""
    net, main = daemon.lcdctl("screen", "list", "--display", "rear").stdout.splitlines()
    assert net.split(",")[:2] == ["net               priority 50", " visible"] and "expires" in net
    assert main.split() == ["main", "priority", "9"]
    assert json.loads(daemon.lcdctl("--json", "status").stdout)["protocol"] == 1


def test_a_refusal_exits_1(daemon):
    assert "row 9 is outside" in failure(daemon.lcdctl("text", "--row", 9, "x", check=False), 1)
    assert "4096" in failure(daemon.lcdctl("text", "x" * 5000, check=False), 1).replace(",", "")
    failure(daemon.lcdctl("contrast", 3, check=False), 1)
    failure(daemon.lcdctl("pipe", "--row", 9, input="x\n", check=False), 1)
    result = daemon.lcdctl("--json", "screen", "remove", "none", check=False)
    assert (result.returncode, json.loads(result.stdout)["error"]["code"]) == (1, "not_found")


@pytest.mark.parametrize(
    "line",
    ["", "txet", "text --bogus", "bar much", "glyph x", "glyph x 20", "power maybe", "show file"]
    + ["screen remove", "glyph --file none.txt", "watch --count 0", "font \x1b[2J"],
)
def test_wrong_usage_exits_2_without_a_daemon(folder, line):
    result = run(command("lcdctl", "--socket", folder / "none", *line.split()), check=False)
    assert "\x1b" not in failure(result, 2)


@pytest.mark.parametrize("name", ["status", "pipe", "send", "watch"])
def test_no_daemon_exits_3(folder, name):
    result = run(command("lcdctl", name), env={"LCDCTL_SOCKET": f"{folder}/none"}, check=False)
    assert f"no daemon listens on {folder}/none; run:" in failure(result, 3)


def test_the_socket_option_beats_the_variable(daemon, folder):
    daemon.lcdctl("text", "hi", "--socket", daemon.socket, env={"LCDCTL_SOCKET": f"{folder}/none"})
    assert daemon.rows() == ["hi", ""]


def test_a_silent_or_foreign_server_exits_3(folder, spawn):
    with socket.socket(socket.AF_UNIX) as server:
        server.bind(str(folder / "other"))
        server.listen()
        server.settimeout(TIMEOUT)
        argv = command("lcdctl", "--socket", folder / "other", "home")
        client = spawn(argv, stderr=subprocess.PIPE)
        with server.accept()[0] as connection:
            connection.sendall(b"220 ready\n")
            assert client.wait(TIMEOUT) == 3 and b"is not lcdctld" in client.stderr.read()
        assert "does not answer" in failure(run([*argv, "--timeout", "0.1"], check=False), 3)


def test_a_socket_closed_to_the_user_exits_3(daemon):
    daemon.socket.chmod(0)
    as_a_user = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] if os.geteuid() == 0 else []
    result = run([*as_a_user, *command("lcdctl", "--socket", daemon.socket, "home")], check=False)
    assert "no permission to use" in failure(result, 3)


def test_an_offline_display_is_a_warning_unless_waited_for(standin, start):
    rig = standin.rig()
    rig.unplug()
    lcd = start(rig.config())
    failure(lcd.lcdctl("text", "--wait", "hi", check=False), 1)
    assert "warning: " in failure(lcd.lcdctl("text", "hi"), 0)
    assert "offline\n  reason" in lcd.lcdctl("status").stdout
