lcdctl-protocol(7)

# NAME

lcdctl-protocol - the JSON lines that lcdctld takes and gives

# DESCRIPTION

A client sends one JSON object a line, in UTF-8, to the Unix socket
_/run/lcdctl/lcdctld.sock_. Each request gets one reply, in order, and requests
may be pipelined. A client that closes without reading is still obeyed in full.
Rows and columns count from 0.

```
> {"cmd":"text","lines":["Hello","World"],"id":7}
< {"ok":true,"id":7}
> {"cmd":"home","id":8}
< {"ok":true,"id":8}
```

*ok* means stored and going to the glass. If the display is offline, the reply
also has a *warning*. A refused request changes nothing; its reply has *ok*
false and an *error* with a *code* and a *message*. Later versions may add
fields to replies and events.

Any request may carry these beside its *cmd*:

*id*
	Any JSON value; the reply echoes it.

*display*
	A display's name. Default: the first in the configuration.

*wait*
	If true, the reply comes when the bus has delivered the picture, or is the
	error *display_offline*. The change is stored either way.

# DRAWING

Fields in brackets are optional. _row_ and _col_ default to 0, and _width_ to
the rest of the row. _align_ is "left", "center" or "right".

*text* _lines_ [_row_ _col_ _width_ _align_ _overflow_ _speed_ _tail_]
	Replaces the screen, one string a row; with _row_, _col_ or _width_, only
	that part. _overflow_ is "cut", "wrap" or "scroll", at _speed_ cells a second
	(0.1 to 30, default 3). Lines below the last row are left out, or with _tail_
	the first ones; the reply counts them in *lines_cut*.

*alert* _lines_ [_align_ _overflow_ _speed_]
	Wrapped text on the screen "alert", with priority 100 and a ttl of 5. It
	shows at once and wakes the light.

*write* _text_ [_row_ _col_ _rtl_]
	Overwrites cells from there, or from the cursor, and moves the cursor. _rtl_
	writes leftwards.

*cursor* [_row_ _col_ _style_]
	_style_ is "off", "underline", "blink" or "both".

*clear* [_row_]
	Blanks the row; or the screen, and then does *home*.

*home*
	Cursor and view to the start.

*shift* _by_
	Pans the view to the right over rows that are rings of 40 cells.

*bar* _percent_ [_row_ _col_ _width_]
	A bar, rounded to the nearest dot.

*graph* _value_|_values_ [_row_ _col_ _width_ _height_ _min_ _max_]
	Adds a value to the history at that place, or replaces the history.

*big* _text_ [_row_ _col_ _width_ _height_ _align_]
	Digits several rows tall.

# SCREENS

A screen is a named picture that outlives the connection that drew it. The
non-empty one with the highest priority is shown, and equals take turns. Every
drawing request, and *batch*, may carry:

_screen_
	Its name, of 1 to 64 bytes. Default "main".

_priority_
	0 to 100. Default 50.

_ttl_
	Seconds after which it is removed, unless drawn on again. 0: never.

_duration_
	Seconds that its turn lasts. 0: as configured.

_tied_
	If true, it is removed when this connection ends, and is not saved.

These requests go with them:

*screen* [_action_ _name_]
	With the _action_ "list", the default, replies with *screens*. With "remove",
	removes the one named.

*batch* _requests_
	Carries out all or none, as one frame on one display.

# THE WHOLE DISPLAY

*glyph* _char_ _rows_|_remove_
	Gives a character a picture: up to 8 numbers from 0 to 31, top row first, or
	11 for the 5x10 font.

*backlight* [_on_ _colour_]
	At least one of them. _colour_ is [red, green, blue], each 0 to 255.

*power* _on_
	Display on or off, with its contents kept.

*contrast* _value_
	From 0 to the display's *max_contrast*.

*icon* _address_ [_bits_ _on_]
	Sets the five segments at an address (0 to 15) of the icon RAM to _bits_.
	With _on_, switches only those in _bits_, or all.

*font* _name_
	"5x8", "5x10" or "double". The tall fonts show row 0 alone.

# QUESTIONS AND EVENTS

*show* [_dots_ _readback_]
	Replies with the visible picture: *rows*, one string each, and *screen*,
	*cursor*, *substituted* and more. _dots_ adds every cell's dots; _readback_
	reads the module's RAM.

*status*
	Replies with *version*, *protocol*, *connections* and *displays*.

*subscribe* [_events_ _dots_]
	Lines with an *event* field follow: "frame", with the fields of *show*;
	"offline", with a *reason*; "online"; and "key". A slow reader skips to the
	newest frame.

# ERRORS

*bad_json*
	The line is not JSON in UTF-8.

*bad_request*
	A field is missing, unknown, of the wrong type or out of range.

*unknown_command*, *not_found*
	No such command; no such display, screen or glyph.

*unsupported*
	The display cannot do that.

*too_large*
	Past a line of 64 KiB, JSON 16 deep, or 4,096 characters a row.

*limit*
	Past 256 connections, or 256 screens or 1,024 glyphs a display; or too many
	replies were left unread.

*display_offline*
	With _wait_ or _readback_: the display cannot be reached.

# FILES

_/usr/share/lcdctl/lcdctl.schema.json_
	The JSON Schema of every line.

_/usr/share/doc/lcdctl/docs/protocol.md_
	The full reference, with every field of the replies.

# SEE ALSO

*lcdctl*(1), *lcdctld*(8), *lcdctld.toml*(5)
