"""The running daemon mends the glass unasked. tests/display has the whole matrix, with times."""

import pytest
from harness import wait_for, wait_until

FAULTS = {
    "stray pulse": lambda rig: rig.stray_pulse(),
    "flipped cell": lambda rig: rig.flip("ddram", 1),
    "flipped glyph": lambda rig: [rig.flip("cgram", 8 * slot + 2) for slot in range(8)],
    "shift": lambda rig: rig.stray_instruction(0x18),
    "display off": lambda rig: rig.stray_instruction(0x08),
    "controller reset": lambda rig: rig.reset_controller(),
    "board reset": lambda rig: rig.reset_board(),
    "failed transfer": lambda rig: rig.fail_after(3),
}


def counter(daemon, name):
    return daemon.ok("status")["displays"][0]["counters"][name]


@pytest.mark.parametrize(
    "module, board",
    [("hd44780", board) for board in ("gpio", "pcf8574", "mcp23008", "mcp23017")]
    + [("fm1602lf", "i2c")],
)
def test_each_fault_is_mended_with_no_help(standin, start, module, board):
    rig = standin.rig(module, "16x2", board)
    daemon = start(rig.config(refresh=0.2))
    daemon.ok("text", lines=["Hello", "Zażółć"], wait=True)

    def picture():
        glass = rig.glass()
        return glass.rows, glass.glyphs, glass.lit

    right = picture()
    assert right[0][0] == "Hello"
    for strike in FAULTS.values():
        strike(rig)
        passes = counter(daemon, "upkeep_passes")
        wait_until(lambda: counter(daemon, "upkeep_passes") > passes + 1, "a whole pass")
        wait_for(picture, right)


def test_a_garbled_update_is_mended_without_waiting_for_upkeep(standin, start):
    rig = standin.rig()
    daemon = start(rig.config(refresh=3600))
    daemon.ok("text", lines=["Hello"], wait=True)
    rig.stray_pulse()
    daemon.ok("text", lines=["Hello", "World"], wait=True)
    assert rig.rows() == ["Hello", "World"]
    assert (counter(daemon, "repairs"), counter(daemon, "upkeep_passes")) == (1, 0)


def test_an_outage_is_told_once_and_keeps_the_updates_made_meanwhile(standin, start):
    rig = standin.rig()
    daemon = start(rig.config(refresh=0.2))
    daemon.ok("text", lines=["before"], wait=True)
    listener = daemon.connect()
    listener.ok("subscribe", events=["offline", "online"])

    rig.unplug()
    offline = listener.receive()
    assert offline["event"] == "offline" and "nothing answers at 0x27" in offline["reason"]
    assert offline["reason"] in daemon.ok("text", row=1, lines=["meanwhile"])["warning"]
    assert daemon.request("home", wait=True)["error"]["code"] == "display_offline"
    assert offline["reason"] in daemon.lcdctl("status", check=False).stdout
    wait_until(lambda: counter(daemon, "bus_errors") >= 5, "several tries")

    rig.plug()
    assert listener.receive()["event"] == "online"
    rig.wait_rows("before", "meanwhile")
    assert daemon.log.count("nothing answers") == daemon.log.count("online again") == 1
    assert counter(daemon, "outages") == 1


def test_an_adapter_that_appears_late_is_used(standin, start):
    daemon = start('[display.front]\nbus = "pcf8574"\nrefresh = 0.2\n')
    assert "there is no /dev/i2c-1" in daemon.ok("text", lines=["Hello"])["warning"]
    standin.rig().wait_rows("Hello")
    wait_for(lambda: daemon.ok("status")["displays"][0]["online"], True)
