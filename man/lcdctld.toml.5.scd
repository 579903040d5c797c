lcdctld.toml(5)

# NAME

lcdctld.toml - configuration of the character LCD daemon

# DESCRIPTION

_/etc/lcdctl/lcdctld.toml_ is TOML, with a table [display._NAME_] for each
display. The first is the default. A file that names none gives a virtual 16x2.
A name is 1 to 32 ASCII letters, digits, - and \_. Times are in seconds. A
relative path starts at the file's folder.

```
[display.front]
module = "hd44780"
size = "20x4"
bus = "pcf8574"
address = 0x27
```

*lcdctld --check* validates the file, and *systemctl reload lcdctld* applies it.

# TOP OF THE FILE

*socket*
	Where clients connect; default _/run/lcdctl/lcdctld.sock_. The --socket flag
	overrides it, and systemd's socket unit overrides both.

*state*
	The file that keeps screens, glyphs and settings over a restart; default
	_state.json_ beside the socket. *lcdctld*(8) tells how they outlive a reboot.

# THE MODULE

*module*
	hd44780 (the default), fm0802d, fdcc0802b, nhd-0240az, ws0010, fm1602lf,
	st7032, aip31068, us2066 or us2066-sequential. It brings the defaults for the
	rest of this section.

*size*
	Columns (8 to 40) by rows (1, 2 or 4), such as "20x4".

*layout*
	For one row: "split" if it is two halves inside, as most 16x1 modules are,
	else "linear".

*rom*
	a00, a02, st7032, russian or us2066. *lcdctl identify* tells which.

*slots*
	The glyph slots to use, 1 to 8.

*slowdown*
	Multiplies every wait, by 1 to 100, for a slow clone.

*contrast*
	The contrast until a client sets it: 0 to 63, or to 255 on a US2066.

*follower*, *booster*, *bias*
	The supply of an ST7032 or SPLC792A: the amplifier ratio from 0 to 7; true,
	or false as it must be at 5 V; "1/4" or "1/5".

# THE WIRING

*bus*
	gpio; i2c for a controller's own; the backpacks pcf8574, mcp23008 and
	mcp23017; or virtual, the default.

*device*
	The I2C adapter; default "/dev/i2c-1". On gpio, the same as gpio_chip.

*address*
	0x08 to 0x77. The default is 0x27 for a PCF8574, 0x20 for an MCP, 0x3c for a
	US2066 and 0x3e for the other controllers.

*i2c_clock*
	The bus clock in Hz, from which writes are paced. The default is the device
	tree's, else 400000.

*backpack*
	The board's pin map: common (the default) or mjkdz on a pcf8574, adafruit on
	an mcp23008, adafruit-rgb-plate on an mcp23017.

*pins*
	On gpio, the lines: { rs = 25, e = 24, data = [23, 17, 27, 22] }, with data
	for D4 to D7 or D0 to D7, and optionally rw, e2, backlight and reset. On i2c,
	only backlight and reset. On a backpack, a map of the chip's pins instead of
	a named one: rs, e and data, and optionally rw, e2, backlight, and red, green
	and blue. An MCP23017's B0 is pin 8. More than 80 cells need e2.

*busy_flag*
	On gpio, true polls the controller instead of waiting. It needs rw, and a
	3.3 V module or a level shifter: *a 5 V module that is read can destroy a
	Raspberry Pi.*

*gpio_chip*
	The chip of this display's GPIO lines; default the Raspberry Pi's header.

*backlight_active*
	The level that turns the light on, "high" or "low".

*light_chip*, *light_address*
	On i2c, an RGB light: pca9633 (at 0x62 by default) or grove-v5 (0x30).

*buttons*, *debounce_ms*
	Buttons between a GPIO line and ground, such as { up = 5, down = 6 }, and how
	long they may bounce; default 20 ms.

# THE PACE

*refresh*
	A damaged picture is mended within this time; default 5. With 0 there is no
	upkeep.

*frame_rate*
	The most frames a second, 1 to 1000; default 30.

*realtime_priority*
	The write thread's SCHED_FIFO priority, 1 to 49, or 0 for none; default 20.

# THE PICTURE

*start_text*, *start_backlight*
	A list of rows, and whether the light is on, until clients say otherwise. A
	display with a start text starts afresh after a reboot.

*on_exit*, *exit_text*, *exit_backlight*
	What the glass is left with: "keep" (the default), "clear" or "message"; the
	message's rows, which alone also choose "message"; true or false for the
	light, which otherwise stays as it is.

*backlight_timeout*
	The light goes off this long after the last key, alert or backlight request;
	default 0, never.

*rotation*
	A turn among screens of equal priority; default 4.

*glyph_files*
	Files of pictures, as *lcdctl glyph* reads them.

*glyphs*
	Pictures by character, such as { "U+E000" = "00,0a,1f,1f,0e,04,00,00" }. A
	picture may also be a list of numbers, or of rows drawn with # and dots.

# LCDPROC'S CLIENTS

An [lcdproc] table opens a TCP port for them. That protocol has no
authentication.

*listen*
	A numeric address and a port; default "127.0.0.1:13666". To hear other
	machines, the service also needs their addresses in IPAddressAllow=.

*display*
	The display that these clients get; default the first.

*heartbeat*, *backlight*
	With false, no screen gets the beating heart; clients cannot switch the light.

*keys*
	What clients call each button, such as { f1 = "Escape" }.

*menu_key*
	The key that opens the menu; default "Escape".

# SEE ALSO

*lcdctld*(8), *lcdctl*(1), and the examples in _/usr/share/doc/lcdctl/examples_.
