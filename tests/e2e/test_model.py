"""The model and the stand-in, proved by drivers that are not ours."""

import errno
import sys
import time

import pytest
from harness import RUNNER, run, wait_for

pytestmark = pytest.mark.skipif(bool(RUNNER), reason="the stand-in is for the emulated machine")


@pytest.fixture
def i2c_tool(peers, standin):
    def run_tool(program, *args, **options):
        argv = peers.command(program, "-y", 1, *args)
        return run(argv, env={**peers.env, **standin.env}, **options)

    return run_tool


@pytest.fixture
def send(i2c_tool):
    """One message through i2ctransfer, and then longer than any instruction takes."""

    def send_message(address, data):
        i2c_tool("i2ctransfer", f"w{len(data)}@{address:#x}", *data)
        time.sleep(0.005)

    return send_message


def strobe(nibble, rs=0):
    """One pulse on the common backpack, with the light on."""
    pins = nibble << 4 | 0x08 | rs
    return [pins, pins | 0x04, pins]


def through_backpack(data, rs=0):
    return [pins for byte in data for half in divmod(byte, 16) for pins in strobe(half, rs)]


def start_through_backpack(send):
    for nibble in (3, 3, 3, 2):
        send(0x27, strobe(nibble))
    send(0x27, through_backpack([0x28, 0x0C, 0x06, 0x01]))


@pytest.mark.parametrize("size, oscillator", [("20x4", "typical"), ("40x2", "slow")])
def test_lcdd_shows_text_in_every_row(standin, lcdd, size, oscillator):
    rig = standin.rig("hd44780", size, oscillator=oscillator)
    # LCDd's waits suit the typical oscillator unless they are multiplied.
    server = lcdd(rig, driver={"DelayMult": 2 if oscillator == "slow" else 1})
    rows = [f"Row {row} of LCDd" for row in range(rig.row_count)]
    commands = ["hello", "screen_add s", "screen_set s -heartbeat off -priority foreground"]
    for row, text in enumerate(rows):
        commands += [f"widget_add s w{row} string", f'widget_set s w{row} 1 {row + 1} "{text}"']
    with server.connect() as client:
        client.sendall("\n".join([*commands, ""]).encode())
        rig.wait_rows(*rows)
    assert rig.glass().lit
    assert rig.violations() == {}


def test_lcdd_draws_a_bar_with_a_glyph(standin, lcdd):
    rig = standin.rig()
    with lcdd(rig).connect() as client:
        client.sendall(
            b"hello\nscreen_add s\nscreen_set s -heartbeat off -priority foreground\n"
            b"widget_add s bar hbar\nwidget_set s bar 1 2 2\n"
        )
        wait_for(lambda: rig.glass().glyphs.get((1, 0), [])[:7], [0b11000] * 7)


def test_i2ctransfer_writes_through_a_backpack(standin, send):
    rig = standin.rig(oscillator="slow")
    start_through_backpack(send)
    rig.reset_counters()
    send(0x27, through_backpack([0xC2]) + through_backpack(b"21.5\xdfC", rs=1))
    assert rig.rows() == ["", "  21.5ﾟC"]
    assert rig.violations() == {}
    assert rig.counters()["bus_clocks"] == 7 * 6 * 9 + 11


def test_i2ctransfer_writes_to_an_st7032(standin, send):
    rig = standin.rig("st7032", board="i2c", oscillator="slow", supply_millivolts=3000)
    send(0x3E, [0x00, 0x38, 0x39, 0x14, 0x74, 0x54, 0x6F])
    time.sleep(0.2)
    send(0x3E, [0x00, 0x38, 0x0C])
    send(0x3E, [0x80, 0xC0, 0x40, *b"Hello"])
    assert rig.rows() == ["", "Hello"]
    assert rig.glass().millivolts == 4500
    assert rig.violations() == {}


def test_a_driver_that_does_not_wait_for_clear_loses_its_text(standin, send):
    rig = standin.rig()
    start_through_backpack(send)
    send(0x27, through_backpack([0x01]) + through_backpack(b"Hello", rs=1))
    assert rig.rows()[0] != "Hello"
    assert rig.violations()["busy_writes"] > 0


def test_a_driver_that_streams_at_400_khz_loses_every_other_byte(standin, send):
    rig = standin.rig("st7032", board="i2c", clock=400_000)
    send(0x3E, [0x40, *b"abcdef"])
    assert bytes(rig.glass().codes[0][:4]) == b"ace "
    assert rig.violations() == {"busy_writes": 3}


def test_a_driver_that_moves_rs_with_e_is_caught(standin, send):
    rig = standin.rig()
    start_through_backpack(send)
    send(0x27, [0x4D, 0x49, 0x1D, 0x18])
    assert rig.violations() == {"setup_faults": 1, "hold_faults": 1}


def test_a_transfer_takes_the_time_of_the_wire(standin, i2c_tool):
    standin.rig()
    began = time.monotonic()
    i2c_tool("i2ctransfer", "w2000@0x27", "0x08=")
    assert time.monotonic() - began >= 2000 * 9 / 100_000


def test_i2cdetect_sees_rigs_strangers_and_kernel_drivers(standin, i2c_tool):
    standin.rig()
    standin.rig("st7032", board="i2c")
    standin.rig(address=0x3F).unplug()
    standin.adapter(strangers=[0x48], kernel_owned=[0x68])
    rows = i2c_tool("i2cdetect", 0x20, 0x2F).stdout + i2c_tool("i2cdetect", 0x40, 0x6F).stdout
    cells = [cell for row in rows.splitlines() if ":" in row for cell in row.split()[1:]]
    assert [cell for cell in cells if cell != "--"] == ["27", "48", "UU"]
    assert i2c_tool("i2ctransfer", "w1@0x3e", 0).returncode == 0
    assert "Remote I/O" in i2c_tool("i2ctransfer", "w1@0x3f", 0, check=False).stderr


def test_an_smbus_adapter_takes_only_smbus_calls(standin, i2c_tool):
    standin.adapter(smbus_only=True)
    standin.rig(board="mcp23008")
    assert i2c_tool("i2ctransfer", "w1@0x20", 0, check=False).returncode != 0
    i2c_tool("i2cset", 0x20, 0x06, 0x5A)
    assert i2c_tool("i2cget", 0x20, 0x06).stdout == "0x5a\n"


def test_a_device_can_refuse_to_open(standin, i2c_tool):
    standin.adapter(open_error=errno.EACCES)
    assert "Permission denied" in i2c_tool("i2cdetect", check=False).stderr


def test_allocations_are_counted_for_the_named_thread_only(standin, start):
    standin.count_allocations("no-such-thread")
    start().stop()
    assert standin.allocations() == 0
    standin.count_allocations("lcdctld")
    start().stop()
    assert standin.allocations() > 0


HASTY_GPIO_DRIVER = """
import fcntl, os, struct
chip = os.open("/dev/gpiochip0", os.O_RDWR)
lines = [24, 25, 23, 17, 27, 22]  # E, RS, D4..D7
request = bytearray(struct.pack("64II64x32sIi", *lines, *[0] * 58, 2, b"hasty", len(lines), 0))
fcntl.ioctl(chip, 0xC16CB403, request)
handle = struct.unpack("i", request[-4:])[0]
for _ in range(1000):
    for enable in (1, 0):
        fcntl.ioctl(handle, 0xC040B409, bytes([enable, 0, 0, 1, 0, 0]).ljust(64, b"\\0"))
"""


def test_a_gpio_driver_that_never_waits_is_caught(standin):
    rig = standin.rig(board="gpio", oscillator="slow", slowdown=100)
    run([sys.executable, "-c", HASTY_GPIO_DRIVER], env=standin.env)
    assert rig.counters()["gpio_calls"] == 2001
    assert rig.violations()["busy_writes"] > 0
