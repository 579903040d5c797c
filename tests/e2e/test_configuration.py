"""lcdctld's command line, and how it takes its configuration."""

import os
import re

import pytest

from harness import SOURCE, command, run

DEFAULT_FILE = "/etc/lcdctl/lcdctld.toml"
CLEAN = '[display.front]\nsize = "20x4"\nbus = "pcf8574"\naddress = 0x27\nstart_text = "5°"\n'


def lcdctld(*args, **options):
    return run(command("lcdctld", *args), check=False, **options)


@pytest.fixture
def config(folder):
    return folder / "lcdctld.toml"


@pytest.mark.parametrize("job", [["--check"], []])
def test_a_mistake_gives_file_line_key_and_what_is_allowed(folder, config, job):
    config.write_text('[display.front]\n\nrom = "b00"\n')
    result = lcdctld("--config", config, "--socket", folder / "socket", *job)
    assert result.returncode == 1
    assert result.stderr.startswith(f'lcdctld: {config}:3: display.front.rom: "b00" is not one of')
    assert "a02" in result.stderr and result.stderr.count("\n") == 1
    assert list(folder.iterdir()) == [config]


def test_check_lists_the_displays_and_touches_none(standin, config):
    rig = standin.rig("hd44780", "20x4", "pcf8574")
    before = rig.counters()
    config.write_text(CLEAN + "[display.spare]\n")
    result = lcdctld("--check", "--config", config, env=standin.env)
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout.splitlines() == [
        "front: hd44780 20x4 behind the pcf8574 at 0x27 on /dev/i2c-1",
        "spare: hd44780 16x2 (virtual)",
    ]
    assert rig.counters() == before


def test_a_named_file_must_exist(config):
    result = lcdctld("--config", config)
    assert result.returncode == 1
    assert f"cannot read {config}: No such file" in result.stderr


@pytest.mark.skipif(os.path.lexists(DEFAULT_FILE), reason="this machine has a configuration")
def test_with_no_file_it_drives_a_virtual_display_and_says_so(start):
    daemon = start(None)
    (display,) = daemon.ok("status")["displays"]
    assert (display["size"], display["bus"]) == ("16x2", "virtual")
    assert f"there is no {DEFAULT_FILE}, so the display is a virtual 16x2" in daemon.log


def test_the_shipped_file_names_the_next_step(start):
    daemon = start((SOURCE / "config/lcdctld.toml").read_bytes())
    assert re.search("virtual.*lcdctld --probe", daemon.lcdctl("status").stdout)


def test_a_file_from_notepad_drives_the_display(standin, start):
    rig = standin.rig("hd44780", "20x4", "pcf8574")
    typed = CLEAN.replace("x4", "X4").replace("pcf", "PCF").replace("0x27", '"0x27"')
    daemon = start(typed.replace("\n", "\r\n").encode("utf-16"))
    assert daemon.rows() == ["5°", "", "", ""]
    assert rig.glass().codes[0][:2] == [0x35, 0xDF]


def test_a_decimal_address_gets_a_hint(standin, start):
    standin.rig("hd44780", "20x4", "pcf8574")
    daemon = start(CLEAN.replace("0x27", "27"))
    assert "address = 0x27" in daemon.request("text", lines=["x"], wait=True)["error"]["message"]
    assert "address = 0x27" in daemon.log


def test_configured_glyphs_reach_the_glass(standin, start, folder):
    rig = standin.rig()
    (folder / "art.txt").write_text("a\n#...#\n.###.\n")
    daemon = start(rig.config(glyph_files=[str(folder / "art.txt")], glyphs={"U+E000": [1, 2]}))
    daemon.ok("text", lines=["a\ue000"], wait=True)
    assert [rig.glass().cell(0, col)[:3] for col in (0, 1)] == [[17, 14, 0], [1, 2, 0]]


def test_the_manuals_examples_are_valid(config):
    examples = re.findall(
        r"```toml\n(.*?)```", (SOURCE / "docs/configuration.md").read_text(), re.S
    )
    assert examples
    for example in examples:
        config.write_text(example)
        assert lcdctld("--check", "--config", config).stderr == ""


@pytest.mark.parametrize(
    "args", [["--frob"], ["x"], ["--config"], ["--socket", ""], ["--save"], ["--check", "--probe"]]
)
def test_wrong_usage_is_one_line_and_status_2(args):
    result = lcdctld(*args)
    assert result.returncode == 2
    assert re.fullmatch(r"lcdctld: .*; see lcdctld --help\n", result.stderr)


def test_help_and_version_go_to_stdout():
    assert "--probe --save" in lcdctld("--help").stdout
    assert re.fullmatch(r"lcdctld \d+\.\d+\.\d+\n", lcdctld("--version").stdout)


def test_save_writes_what_the_probe_found_and_keeps_the_file_before(standin, start, config):
    rig = standin.rig(address=0x3F)
    config.write_text("# mine\n")
    for _ in range(2):
        result = lcdctld("--probe", "--save", "--config", config, env=standin.env, umask=0o077)
        assert result.returncode == 0, result.stderr
    assert config.read_text() == result.stdout
    assert config.stat().st_mode & 0o777 == 0o644
    assert [copy.read_text() for copy in config.parent.glob("*.toml.*")] == ["# mine\n"]
    start(config.read_text()).lcdctl("text", "Hello")
    rig.wait_rows("Hello")


def test_save_changes_nothing_when_no_display_is_found(standin, config):
    standin.adapter(1)
    config.write_text("# mine\n")
    result = lcdctld("--probe", "--save", "--config", config, env=standin.env)
    assert result.returncode == 1 and "found no display" in result.stderr
    assert config.read_text() == "# mine\n"
