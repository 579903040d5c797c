lcdctl(1)

# NAME

lcdctl - put text on a character LCD

# SYNOPSIS

*lcdctl* [_OPTION_...] _COMMAND_ [_ARGUMENT_...]

# DESCRIPTION

*lcdctl* sends requests to *lcdctld*(8), which drives the display. It is silent
on success. Rows and columns count from 0. Text is Unicode: what the module's
ROM lacks is drawn, or else replaced by something readable.

Options may stand before or after the command. Only *--name*, and a dash with a
single letter, are options, so *-5°C* is text. After *--*, everything is text.

# OPTIONS

*--socket* _PATH_
	The daemon's socket. Default: *$LCDCTL_SOCKET*, else
	/run/lcdctl/lcdctld.sock.

*--display* _NAME_
	Default: the first in the configuration.

*--json*
	Print the daemon's replies as they are.

*--wait*
	Return only when the picture is on the glass; fail if the display is offline.

*--timeout* _SECONDS_
	How long to wait for the daemon's answer. Default: 30.

*-h*, *--help*
	List the commands; after a command, its options and examples.

*--version*
	Print the version.

# DRAWING

*text* [_LINE_...]
	Replace the screen, one _LINE_ a row. With none, read stdin to its end.
	*--row* _N_ replaces only those rows, and *--col* _N_ and *--width* _N_ only
	a field of them. *--align* is left, center or right. *--overflow* is cut,
	wrap or scroll, and *--speed* _N_ the cells scrolled in a second.

*pipe*
	Follow stdin as it arrives. Lines scroll up, or with *--row* _N_ each
	replaces that row. Takes the options of *text*, and *--tied* to remove the
	screen when the command ends. It outlives a restart of the daemon.

*alert* [_LINE_...]
	Cover the display with a message, for 5 seconds or *--ttl*.

*write* _TEXT_...
	Overwrite cells from *--row* and *--col*, or from the cursor, and move the
	cursor. *--rtl* writes leftwards.

*bar* _PERCENT_
	Draw a bar at *--row* and *--col*, *--width* cells wide.

*graph* _VALUE_...
	Add a value to the history graph at *--row* and *--col*; several replace its
	history. Also *--width*, *--height*, *--min* and *--max*.

*big* _TEXT_...
	Draw digits several rows tall. Also *--row*, *--col*, *--width*, *--height*
	and *--align*.

*cursor*
	Move the cursor to *--row* and *--col*, or set its *--style*: off,
	underline, blink or both.

*clear*
	Blank the screen, or one *--row*.

*shift* _CELLS_
	Pan the view to the right, or back with a negative number.

*home*
	Move the cursor and the view to the start.

# SCREENS

A screen is a named picture. The non-empty one with the highest priority is
shown, and equals take turns. Each drawing command takes these options.

*--screen* _NAME_
	Default: main.

*--priority* _N_
	From 0 to 100. Default: 50.

*--ttl* _SECONDS_
	Remove the screen if it is not drawn on again in that time.

*--duration* _SECONDS_
	Its turn among equals.

*screen* [*list*|*remove* _NAME_]
	List the screens, or remove one.

# THE DISPLAY

*glyph* _CHAR_ _ROWS_...
	Give a character, or a name such as U+E000, a picture. The rows go from the
	top, each in hexadecimal, in binary or as five of # and . characters.
	*--remove* takes the picture away. *--file* _FILE_ reads such art, each
	picture under a line with its character.

*backlight* *on*|*off*|_COLOUR_
	Switch the light, or set its colour: a name, _rrggbb_ or _r_,_g_,_b_.

*power* *on*|*off*
	Switch the display, keeping its contents.

*contrast* _VALUE_
	Set the contrast, where the controller can.

*icon* _ADDRESS_ *on*|*off*|_BITS_
	Set the five segments at one address of the icon RAM. *--bits* _N_ limits
	*on* or *off* to some of them.

*font* *5x8*|*5x10*|*double*
	Choose the font. The tall ones show row 0 alone.

# LOOKING

*show* [_FILE_]
	Print the visible rows. *--dots* draws every dot. *--svg* writes a picture of
	the module, to _FILE_ or stdout. *--readback* reads the module's own RAM.

*watch*
	Print each new frame. Also *--dots*, and *--count* _N_ to end after _N_.

*keys*
	Print the name of each button pressed. Also *--count* _N_.

*status*
	Report on the daemon and its displays.

*identify* [*size*|*rom*|*off*]
	Show test cards for 30 seconds or *--ttl*, and say how to read the size and
	the ROM from them.

*send*
	Pass JSON requests from stdin and print the replies. See
	*lcdctl-protocol*(7).

# INPUT

*text*, *alert* and *pipe* read as a small terminal would. A carriage return
rewrites the line, a form feed or the output of *clear*(1) starts a new frame,
tabs expand, and other escape sequences vanish. CRLF, a byte-order mark and
UTF-16 are understood, and bytes that are not UTF-8 read as Windows-1252. The
locale plays no part.

# EXIT STATUS

*0*
	Done.

*1*
	The daemon refused.

*2*
	Wrong usage.

*3*
	The daemon cannot be reached.

# EXAMPLES

```
lcdctl text Hello "21.5°C"
lcdctl bar --row 1 42
journalctl -f -o cat | lcdctl pipe
lcdctl alert "Door open" --ttl 5
lcdctl glyph U+E000 00,0a,1f,1f,0e,04,00,00
```

# SEE ALSO

*lcdctld*(8), *lcdctld.toml*(5), *lcdctl-protocol*(7)
