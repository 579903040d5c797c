"""What `show`, `watch` and `identify` draw."""

import json
import os
import pty
import re
import subprocess
import termios
from xml.etree import ElementTree

import pytest

from harness import TIMEOUT, command

ART = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "#...."]
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def heart(daemon):
    daemon.lcdctl("glyph", "x", *ART)
    daemon.lcdctl("text", "x")
    return daemon


def on_a_terminal(daemon, columns, *args):
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, columns))
    with open(ours, "rb", buffering=0) as screen, open(theirs, "wb", buffering=0) as terminal:
        argv = command("lcdctl", "--socket", daemon.socket, *args)
        subprocess.run(argv, stdout=terminal, timeout=TIMEOUT, check=True)
        terminal.write(b"\0")
        output = b""
        while not output.endswith(b"\0"):
            output += os.read(screen.fileno(), 4096)
    return output[:-1].decode().splitlines()


def test_a_terminal_gets_a_frame_and_remarks(daemon):
    daemon.lcdctl("text", "Hello", "🔔")
    daemon.lcdctl("backlight", "off")
    assert on_a_terminal(daemon, 80, "show") == [
        "┌─────────────────┐",
        "│Hello            │",
        "│🔔               │",
        "└─────────────────┘",
        "light off",
    ]


def test_dots_are_art_or_blocks_or_braille(heart):
    heart.lcdctl("cursor", "--col", 1, "--style", "underline")
    lines = heart.lcdctl("show", "--dots").stdout.splitlines()
    assert len(lines) == 17
    assert [line[:5] for line in lines[:8]] == ART
    assert lines[7][6:11] == "#####"

    blocks = on_a_terminal(heart, 120, "show", "--dots")
    assert [line[1:6] for line in blocks[1:5]] == [" ▄ ▄ ", "█████", " ▀█▀ ", "▄    "]
    braille = on_a_terminal(heart, 80, "show", "--dots")
    assert [line[1:4] for line in braille[1:3]] == ["⣴⣴⡄", "⡈⠋⠀"]

    heart.lcdctl("power", "off")
    assert "#" not in heart.lcdctl("show", "--dots").stdout


def test_the_svg_has_the_dots_of_the_glass(heart, folder):
    heart.lcdctl("show", "--svg", folder / "display.svg")
    unlit, lit = ElementTree.parse(folder / "display.svg").iter(SVG + "path")
    dots = {(int(x), int(y)) for x, y in re.findall(r"M(\d+) (\d+)", lit.get("d"))}
    assert dots == {(x, y) for y in range(8) for x in range(5) if ART[y][x] == "#"}
    assert unlit.get("d").count("M") == 32 * 40 - len(dots)


def test_text_is_never_markup_in_the_svg(daemon):
    daemon.lcdctl("text", "</title><a>&%", "]]>")
    title = ElementTree.fromstring(daemon.lcdctl("show", "--svg").stdout).find(SVG + "title")
    assert title.text.split() == ["</title><a>&%", "]]>"]


def test_readback_shows_what_the_module_holds(standin, start):
    rig = standin.rig()
    lcd = start(rig.config(refresh=0))
    lcd.lcdctl("text", "--wait", "bat")
    rig.flip("ddram", 0)
    assert lcd.lcdctl("show", "--readback").stdout.split() == ["cat"]


def test_watch_follows_frames_over_a_restart_and_ends_with_its_reader(daemon, spawn):
    argv = command("lcdctl", "--socket", daemon.socket, "watch")
    watch = spawn(argv, stdout=subprocess.PIPE, text=True)
    assert [watch.stdout.readline() for _ in range(3)] == [" " * 16 + "\n"] * 2 + ["\n"]
    for word in ("before", "after"):
        daemon.lcdctl("text", word)
        assert any(line.strip() == word for line in watch.stdout)
        daemon.restart()
    watch.stdout.close()
    assert watch.wait(TIMEOUT) in (0, -13)  # SIGPIPE, if a frame was on its way


def test_watch_prints_events_as_json(heart):
    event = json.loads(heart.lcdctl("watch", "--json", "--dots", "--count", 1).stdout)
    assert (event["event"], event["dots"][0][0][1]) == ("frame", 10)


def test_the_size_card_fills_the_glass_and_gives_the_screen_back(standin, start):
    rig = standin.rig(size="20x4")
    lcd = start(rig.config())
    lcd.lcdctl("text", "mine")
    guide = lcd.lcdctl("identify", "size").stdout
    card = [f"{row}..4...8..12..16..20" for row in (1, 2, 3, 4)]
    rig.wait_rows(*card)
    assert all(row in guide for row in card)
    lcd.lcdctl("identify", "off")
    rig.wait_rows("mine")


def test_the_rom_card_names_the_real_rom_whichever_is_configured(standin, start):
    roms = ["a00", "a02", "russian", "st7032"]
    pairs = [(real, configured) for real in roms for configured in roms[:1]]
    pairs += [("a00", configured) for configured in roms[1:]]
    rigs = [standin.rig(rom=real, address=0x20 + n) for n, (real, _) in enumerate(pairs)]
    lcd = start("".join(rig.config(f"d{n}", rom=pairs[n][1]) for n, rig in enumerate(rigs)))
    for n, rig in enumerate(rigs):
        guide = lcd.lcdctl("--display", f"d{n}", "identify", "rom", "--wait").stdout
        signs = rig.rows()[0].removeprefix("R ")
        assert re.findall(f'{signs} +rom = "(.*)"', guide) == [rig.rom]
