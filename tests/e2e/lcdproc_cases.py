"""What test_lcdproc_differential.py sends to both servers."""


def _lines(text):
    return [line.strip() for line in text.strip().splitlines()]


_SESSION = r"""
    hello
    hello again
    nonsense
    HELLO
    client_set
    client_set -name
    client_set -name one
    client_set name {two words}
    client_set -name "two words"
    client_set -name two words
    client_set -colour red
    backlight
    backlight on
    backlight off
    backlight toggle
    backlight blink
    backlight flash
    backlight dim
    backlight on off
    output
    output on
    output off
    output 5
    output 0x10
    output many
    output 1 2
    sleep
    sleep long
    client_add_key
    client_add_key F1
    client_add_key F1
    client_add_key -shared F2 F3
    client_add_key -exclusively F4
    client_add_key -exclusively F4
    client_add_key -shared F4
    client_add_key -exclusively F1
    client_add_key -rarely F5
    client_add_key -shared
    client_del_key
    client_del_key F4 F9
    client_add_key -exclusively F4
    client_set -name "open
    client_set -name {open
    client_set -name {a"b}
    client_set -name "a{b"
    client_set -name "a\"b"
    client_set -name a\ b
    client_set -name ""
    client_set -name {}
    client_set    -name    wide
    client_set -name "a"b
    client_set -name a"b c"
    client_set -name {a{b}c}
"""

_SCREENS = """
    screen_add
    screen_add s
    screen_add s
    screen_add a b
    screen_add {two words}
    screen_del {two words}
    screen_del
    screen_del none
    screen_set
    screen_set s
    screen_set none -name x
    screen_set s -name
    screen_set s -name {A name}
    screen_set s name plain
    screen_set s -priority hidden
    screen_set s -priority background
    screen_set s -priority foreground
    screen_set s -priority alert
    screen_set s -priority input
    screen_set s priority info
    screen_set s -priority 1
    screen_set s -priority 128
    screen_set s -priority 255
    screen_set s -priority 300
    screen_set s -priority 0
    screen_set s -priority urgent
    screen_set s -priority
    screen_set s -duration 16
    screen_set s -duration 0
    screen_set s -duration long
    screen_set s -timeout 8000
    screen_set s -timeout -1
    screen_set s -heartbeat on
    screen_set s -heartbeat off
    screen_set s -heartbeat open
    screen_set s -heartbeat heart
    screen_set s -backlight on
    screen_set s -backlight off
    screen_set s -backlight toggle
    screen_set s -backlight blink
    screen_set s -backlight flash
    screen_set s -backlight open
    screen_set s -backlight dim
    screen_set s -cursor on
    screen_set s -cursor under
    screen_set s -cursor block
    screen_set s -cursor off
    screen_set s -cursor arrow
    screen_set s -cursor_x 1 -cursor_y 2
    screen_set s -cursor_x 0
    screen_set s -cursor_x 17
    screen_set s -cursor_x 21
    screen_set s -cursor_y 3
    screen_set s -cursor_y 5
    screen_set s -colour red
    screen_set s -name x -colour -priority info -duration
    screen_set s -wid 10 -hgt 2
    screen_del s extra
    screen_del s
    screen_del s
"""

_WIDGETS = """
    screen_add s
    widget_add
    widget_add s w
    widget_add none w string
    widget_add s w picture
    widget_add s w string
    widget_add s w string
    widget_set s w
    widget_set s w 1 1
    widget_set s w 1 1 text
    widget_set s w 1 1 two words
    widget_set s w 0 0 hidden
    widget_set s w 99 99 far
    widget_set s w -1 1 text
    widget_set s w x y text
    widget_set s w 1.5 1 text
    widget_set s w 1 1 ""
    widget_set s none 1 1 text
    widget_set none w 1 1 text
    widget_add s t title
    widget_set s t Title
    widget_set s t two words
    widget_add s h hbar
    widget_set s h 1 1 10
    widget_set s h 1 1 -10
    widget_set s h 1 1 much
    widget_set s h 1 1
    widget_set s h x 1 10
    widget_add s v vbar
    widget_set s v 1 2 10
    widget_set s v 1 2 10 10
    widget_set s v 1 y 10
    widget_add s i icon
    widget_set s i 1 1 PLAY
    widget_set s i 1 1 play
    widget_set s i 1 1 SMILE
    widget_set s i x 1 PLAY
    widget_set s i 1 1
    widget_add s r scroller
    widget_set s r 1 1 10 1 h 2 text
    widget_set s r 1 1 10 1 m -2 text
    widget_set s r 1 1 10 2 v 0 text
    widget_set s r 1 1 10 1 x 2 text
    widget_set s r 1 1 x 1 h 2 text
    widget_set s r 1 1 10 1 h 2
    widget_add s f frame
    widget_set s f 1 1 10 2 10 4 v 8
    widget_set s f 1 1 10 2 20 2 h 8
    widget_set s f 1 1 10 2 10 4 m 8
    widget_set s f 1 1 10 2 x 4 v 8
    widget_set s f 1 1 10 2 10 4 v
    widget_add s inner string -in f
    widget_add s plain string in f
    widget_add s lost string -in none
    widget_add s lost string -in
    widget_add s other string -on f
    widget_set s inner 1 1 text
    widget_add s n num
    widget_set s n 1 5
    widget_set s n 1 10
    widget_set s n 1 11
    widget_set s n x 5
    widget_set s n 1 x
    widget_set s n 1
    widget_del s
    widget_del s none
    widget_del none w
    widget_del s t
    widget_del s t
    widget_del s f
    widget_set s inner 1 1 text
"""

_ICONS = """BLOCK_FILLED HEART_OPEN HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT
    CHECKBOX_OFF CHECKBOX_ON CHECKBOX_GRAY SELECTOR_AT_LEFT SELECTOR_AT_RIGHT ELLIPSIS STOP PAUSE
    PLAY PLAYR FF FR NEXT PREV REC""".split()

_MENUS = r"""
    menu_add_item "" a action
    client_set -name menus
    menu_goto a
    menu_del_item "" a
    menu_set_main ""
    menu_add_item
    menu_add_item "" a
    menu_add_item "" a action
    menu_add_item "" a action
    menu_add_item "" b button
    menu_add_item none b action
    menu_add_item "" m menu "A menu"
    menu_add_item m b action -text "B" -menu_result quit
    menu_add_item m c checkbox "C" -value on -allow_gray true
    menu_add_item m r ring "R" -strings "one\ttwo" -value 1
    menu_add_item m s slider "S" -minvalue -5 -maxvalue 5 -stepsize 2 -mintext - -maxtext +
    menu_add_item m n numeric "N" -value 7 -minvalue 1 -maxvalue 99
    menu_add_item m t alpha "T" -value AB -minlength 1 -maxlength 4 -allow_caps true
    menu_add_item m i ip "I" -v6 false -value 10.0.0.1
    menu_add_item m bad action -colour red
    menu_set_item "" a
    menu_set_item "" a -text
    menu_set_item "" a -text new
    menu_set_item "" a text new
    menu_set_item "" none -text new
    menu_set_item none a -text new
    menu_set_item "" a -is_hidden true
    menu_set_item "" a -is_hidden maybe
    menu_set_item "" a -menu_result close
    menu_set_item "" a -next _quit_
    menu_set_item "" a -next m
    menu_set_item "" a -next none
    menu_set_item "" a -prev _close_
    menu_set_item "" a -prev none
    menu_set_item "" m -next a
    menu_set_item "" a -value 1
    menu_set_item m c -value gray
    menu_set_item "" c -value off
    menu_set_item m c -value half
    menu_set_item m s -value 3
    menu_set_item m s -value many
    menu_set_item m t -allow_noncaps true -allow_numbers true -allowed_extra "-."
    menu_set_item m t -password_char *
    menu_set_item m i -v6 true -value ::1
    menu_goto
    menu_goto none
    menu_goto m
    menu_goto s m
    menu_goto ""
    menu_set_main
    menu_set_main none
    menu_set_main m
    menu_set_main _main_
    menu_del_item
    menu_del_item m none
    menu_del_item m b
    menu_del_item m b
    menu_del_item "" m
    menu_set_item "" c -value on
    menu_del_item "" a
"""

CONVERSATIONS = [
    *map(_lines, (_SESSION, _SCREENS, _WIDGETS)),
    ["screen_add s", "widget_add s i icon", *(f"widget_set s i 1 1 {name}" for name in _ICONS)],
    _lines(_MENUS),
]

# Each widget is "TYPE: VALUES", and is sent as Latin-1.
PICTURES = {
    "a string in each row": [f"string: {row} {row} {{row {row}}}" for row in (1, 2)],
    "the last cells": ["string: 16 1 a", "string: 16 2 b"],
    "a string is cut at the edge": ["string: 10 1 abcdefghijklmnopqrstuvwxyz"],
    "quotes": [r'string: 1 1 "a {b} \"c\""', r'string: 1 2 {a "b" \} c}'],
    "0 0 hides": ["string: 0 0 hidden", "hbar: 0 0 20", "vbar: 0 0 9", "string: 1 2 shown"],
    "a widget never set": ["string", "scroller", "title", "string: 1 2 shown"],
    "a later widget covers": ["string: 1 1 aaaaaaaa", "string: 3 1 {b b}"],
    "Latin-1": ["string: 1 1 {21°C 40µs äöü ñ}"],
    "a title": ["title: Title", "string: 1 2 below"],
    "a title that just fits": ["title: 0123456789"],
    "an empty title": ["title: {}"],
    "hbars": ["hbar: 3 1 10", "hbar: 6 1 13", "hbar: 1 2 24", "hbar: 9 2 10"],
    "an hbar over text": ["string: 1 1 abcdefgh", "hbar: 2 1 12"],
    "an hbar past the edge": ["hbar: 10 1 500"],
    "an empty hbar": ["string: 1 1 abc", "hbar: 1 1 0"],
    "vbars": [f"vbar: {n} 2 {n}" for n in range(1, 17)],
    "a vbar past the top": ["vbar: 1 2 99"],
    "icons of the ROM": [
        "icon: 1 1 BLOCK_FILLED",
        "icon: 2 1 ARROW_LEFT",
        "icon: 3 1 ARROW_RIGHT",
        "icon: 4 1 SELECTOR_AT_LEFT",
        "icon: 5 1 SELECTOR_AT_RIGHT",
    ],
    "scrollers that fit": ["scroller: 2 1 9 1 h 1 short", "scroller: 2 2 9 2 m 1 short"],
    "a stopped scroller": ["scroller: 2 1 6 1 h 0 0123456789"],
    "a stopped marquee": ["scroller: 2 1 9 1 m 0 0123456789"],
    "a scroller that wraps": ["scroller: 3 1 8 2 v 1 0123456789"],
    "a frame": ["frame: 3 2 12 2 10 1 v 0", "string -in w0: 2 1 inside"],
    "a frame hides its other rows": [
        "frame: 1 1 16 1 16 3 v 0",
        "string -in w0: 1 1 first",
        "string -in w0: 1 2 second",
    ],
    "a bar in a frame": ["frame: 3 2 12 2 10 1 v 0", "hbar -in w0: 2 1 12"],
}
PICTURES_OF_FOUR_ROWS = {
    "the lower rows": ["string: 1 3 three", "string: 17 4 four"],
    "tall vbars": [f"vbar: {n} 4 {n + 12}" for n in range(1, 21)],
}

# The widgets, and the rows of each frame, joined by "|".
ANIMATIONS = [
    (["scroller: 1 1 4 1 h 2 012345"], ["0123", "1234", "2345"]),
    (["scroller: 1 1 2 1 m 2 abc"], [" a", "ab", "bc", "c"]),
    (["scroller: 1 1 2 2 v 2 0123456"], ["01|23", "23|45", "45|6"]),
    (["frame: 1 1 5 1 5 2 v 2", "string -in w0: 1 1 a", "string -in w0: 1 2 b"], ["a", "b"]),
]

MENU = _lines(
    r"""
    client_set -name demo
    menu_add_item "" a action Act
    menu_add_item "" c checkbox Check -allow_gray true
    menu_add_item "" r ring Ring -strings "one\ttwo\tthree"
    menu_add_item "" s slider Slide -maxvalue 10 -value 5 -stepsize 4 -mintext lo -maxtext hi
    menu_add_item "" n numeric Num -value 15 -minvalue 1 -maxvalue 99
    menu_add_item "" t alpha Text -value AB -maxlength 4
    menu_add_item "" i ip IP -value 10.0.0.1
    menu_add_item "" m menu Sub
    menu_add_item m b action Close -menu_result close
    menu_add_item m q action Quit -menu_result quit
    menu_goto ""
    """
)
# Each line starts and ends in a list.
MENU_WALK = _lines(
    """
    Enter
    Down Enter Enter Right
    Down Enter Right
    Down Enter Up Right Down Left Enter
    Down Enter Up Right Up Enter
    Enter Up Escape
    Down Enter Up Right Right Up Enter
    Down Enter Right Up Enter
    Down Enter
    Enter
    Enter Escape
    Enter Down Enter
    """
)
