"""Reading, finding and claiming the buses, and what the daemon says when it cannot."""

import errno
import os

import pytest
from harness import RUNNER, SANITIZED, command, run, wait_for, wait_until

RW = 18


def status(daemon, index=0):
    return daemon.ok("status")["displays"][index]


def reason(daemon):
    return wait_until(lambda: status(daemon).get("reason"), "an outage")


def test_without_the_busy_flag_it_never_reads_and_holds_rw_low(standin, start):
    rig = standin.rig(board="gpio", pins={"rw": RW})
    daemon = start(rig.config(refresh=0.2))
    daemon.ok("text", lines=["Hello"], wait=True)
    wait_until(lambda: status(daemon)["counters"]["upkeep_passes"] > 0, "upkeep")
    refusal = daemon.request("show", readback=True)["error"]
    assert refusal["code"] == "unsupported" and "level shifter" in refusal["message"]
    assert rig.counters()["reads"] == 0
    lines = standin.chip()
    assert lines["driven"] >> RW & 1 and not lines["high"] >> RW & 1


def test_a_stuck_busy_flag_gives_one_warning_and_timed_waits(standin, start):
    rig = standin.rig(board="gpio", pins={"rw": RW}, oscillator="slow")
    rig.stick_busy_flag()
    daemon = start(rig.config(busy_flag=True, refresh=0.2))
    daemon.lcdctl("text", "Hello")
    wait_until(lambda: status(daemon)["counters"]["upkeep_passes"] >= 2, "upkeep")
    rig.wait_rows("Hello")
    assert status(daemon)["pacing"] == "timed"
    assert daemon.log.count("the busy flag does not clear") == 1
    assert rig.violations() == {}


@pytest.mark.parametrize("board", ["gpio", "gpio8", "pcf8574", "mcp23017"])
def test_readback_shows_the_modules_own_ram(standin, start, board):
    on_gpio = board.startswith("gpio")
    rig = standin.rig(board=board, pins={"rw": RW} if on_gpio else {})
    daemon = start(rig.config(refresh=0, busy_flag=on_gpio or None))
    daemon.ok("text", lines=["Hello", "5€"], wait=True)
    rig.flip("ddram", 0, 0x02)
    assert daemon.lcdctl("show", "--readback").stdout.split() == ["Jello", "5€"]
    assert daemon.rows() == ["Hello", "5€"]
    assert rig.violations() == {}


def test_a_backpack_with_rw_grounded_is_found_out_and_unharmed(standin, start):
    rig = standin.rig(pins={"rw": -1})
    daemon = start(rig.config())
    daemon.ok("text", lines=["Hello"], wait=True)
    refused = daemon.lcdctl("show", "--readback", check=False)
    assert refused.returncode == 1 and "R/W pin is grounded" in refused.stderr
    assert rig.rows() == ["Hello", ""]
    assert rig.violations() == {}


@pytest.mark.parametrize("label", ["pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"])
def test_the_header_is_found_by_its_label(standin, start, label):
    standin.chip(0, label="gpio-brcmstb", lines=32)
    standin.chip(4, label=label)
    rig = standin.rig(board="gpio", chip=4)
    daemon = start(rig.config())
    daemon.lcdctl("text", "Hello")
    rig.wait_rows("Hello")
    assert status(daemon)["device"] == "/dev/gpiochip4"


def test_another_board_names_its_chip(standin, start):
    standin.chip(1, label="1c20800.pinctrl")
    rig = standin.rig(board="gpio", chip=1)
    daemon = start(rig.config())
    daemon.lcdctl("text", "Hello")
    assert "gpio_chip" in reason(daemon)
    daemon.reload(rig.config(device="/dev/gpiochip1"))
    rig.wait_rows("Hello")


def test_a_busy_line_names_its_holder_and_is_taken_once_free(standin, start):
    rig = standin.rig(board="gpio")
    standin.hold_line(17, "onewire@11")
    daemon = start(rig.config(refresh=0.2))
    daemon.lcdctl("text", "Hello")
    assert 'line 17 of /dev/gpiochip0 is in use by "onewire@11"' in reason(daemon)
    standin.hold_line(17, None)
    rig.wait_rows("Hello")


@pytest.mark.parametrize(
    "adapter, words",
    [
        (None, "raspi-config"),
        ({}, "(error 121)"),
        ({"strangers": [0x3F]}, "but 0x3f does; set address = 0x3f"),
        ({"kernel_owned": [0x27]}, "a kernel driver owns 0x27"),
        ({"open_error": errno.EACCES}, "usermod -aG i2c"),
    ],
)
def test_an_absent_display_is_explained_and_stops_no_other(standin, start, adapter, words):
    if adapter is not None:
        standin.adapter(1, **adapter)
    other = standin.rig(board="gpio")
    daemon = start('[display.front]\nbus = "pcf8574"\n' + other.config("rear"))
    assert words in reason(daemon)
    daemon.lcdctl("--display", "rear", "text", "Hello")
    other.wait_rows("Hello")
    assert daemon.log.count(words) == 1
    assert adapter is None or standin.adapter(1)["stranger_bytes"] == 0


@pytest.mark.skipif(SANITIZED or bool(RUNNER), reason="the allocator is not the C library's")
@pytest.mark.parametrize(
    "module, board",
    [("hd44780", "gpio"), ("hd44780", "pcf8574"), ("hd44780", "mcp23017"), ("st7032", "i2c")],
)
def test_the_write_thread_allocates_nothing(standin, start, module, board):
    standin.count_allocations()
    rig = standin.rig(module, "16x2", board, pins={"rw": RW} if board == "gpio" else {})
    virtual = '[display.rear]\nbus = "virtual"\n'
    daemon = start(rig.config(refresh=0.2, busy_flag=board == "gpio" or None) + virtual)
    for display in ("front", "rear"):
        daemon.ok("text", lines=["Zażółć", "Привет"], display=display, wait=True)
        daemon.request("show", readback=True, display=display)
    rig.unplug()
    daemon.request("text", lines=["gone"], wait=True)
    rig.plug()
    rig.wait_rows("gone")
    assert standin.allocations() == 0


def test_the_write_thread_alone_is_real_time_where_that_is_allowed(standin, start):
    if run(["chrt", "--fifo", "20", "true"], check=False).returncode != 0:
        pytest.skip("no right to real-time priority")
    daemon = start(standin.rig().config())
    policies = {name: os.sched_getscheduler(thread) for name, thread in daemon.threads()}
    assert policies.pop("lcd-write") == os.SCHED_FIFO
    assert set(policies.values()) == {os.SCHED_OTHER}
    assert status(daemon)["scheduling"] == "SCHED_FIFO"


def test_a_bouncing_button_is_one_key(standin, start):
    rig = standin.rig(board="gpio")
    daemon = start(rig.config(buttons={"up": 20, "down": 21}, debounce_ms=100))
    listener = daemon.connect()
    listener.ok("subscribe", events=["key"])
    standin.button(20, down=True, bounces=5)
    assert listener.event("key")["key"] == "up"
    standin.button(20, down=False, bounces=5)
    standin.button(21, down=True, bounces=5)
    assert listener.event("key")["key"] == "down"


def test_the_light_times_out_and_wakes_on_a_key_or_an_alert(standin, start):
    rig = standin.rig(board="mcp23017")
    daemon = start(rig.config(backlight_timeout=0.3))
    daemon.ok("text", lines=["Hello"], wait=True)
    for wake in (lambda: rig.press("select"), lambda: daemon.lcdctl("alert", "Door")):
        wait_for(lambda: rig.glass().lit, False)
        rig.reset_counters()
        wake()
        wait_until(lambda: rig.counters()["light_changes"] >= 2, "the light to come and go")


def probe(standin):
    return run(command("lcdctld", "--probe"), env=standin.env).stdout


def test_the_probe_lists_what_answers_sends_no_data_and_prints_a_configuration(standin, start):
    standin.chip(0)
    standin.adapter(1, strangers=[0x21, 0x68], kernel_owned=[0x3C])
    rig = standin.rig(address=0x3F)
    found = probe(standin)
    assert "/dev/gpiochip0: pinctrl-bcm2711, 58 lines (the Pi's header)" in found
    assert "0x21 answers" in found and "0x3c belongs to a kernel driver" in found
    assert standin.adapter(1)["stranger_bytes"] == 0
    assert rig.counters()["instructions"] == 0

    start(found).lcdctl("text", "Hello")
    rig.wait_rows("Hello")
    assert standin.adapter(1)["stranger_bytes"] == 0


def test_the_probe_explains_a_disabled_bus_and_a_missing_group(standin):
    standin.chip(0, open_error=errno.EACCES)
    found = probe(standin)
    assert "raspi-config nonint do_i2c 0" in found
    assert "usermod -aG gpio" in found
    assert 'bus = "virtual"' in found
