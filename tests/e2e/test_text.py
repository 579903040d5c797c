"""Any text, as it comes out on the model's glass."""

import json
import random
import re
import unicodedata

import pytest

from harness import SOURCE

# The accented letters that are put together at run time, and so are in no data file.
COMPOSED = {
    "ż": "..#.. ..... ##### ...#. ..#.. .#... ##### .....",
    "ó": "...#. ..#.. .###. #...# #...# #...# .###. .....",
    "ć": "...#. ..#.. .###. #.... #.... #...# .###. .....",
    "ś": "...#. ..#.. .###. #.... .###. ....# ####. .....",
}


def dots(art):
    return [int(row.replace("#", "1").replace(".", "0"), 2) for row in art]


def read_pictures():
    pictures = {letter: dots(art.split()) for letter, art in COMPOSED.items()}
    for path in (SOURCE / "daemon/text/data/pictures").iterdir():
        text = re.sub(r"(?m)^# .*\n", "", path.read_text("utf-8"))
        for block in text.strip().split("\n\n"):
            for name, *art in zip(*(line.split() for line in block.splitlines())):
                pictures[name] = dots(art)
    return pictures


PICTURES = read_pictures()


def own_glyph(number):
    return chr(0xE000 + number), [number % 32, number // 32, 21, 10, 21, 10, 0, 31]


def cells(glass, row, count):
    return [glass.cell(row, col) for col in range(count)]


@pytest.fixture
def rig(standin):
    return standin.rig("hd44780", "16x2", "pcf8574", clock=400_000)


@pytest.fixture
def lcd(rig, start):
    """A daemon that is told nothing of the ROM."""
    return start(rig.config(rom=None, refresh=0, frame_rate=1000))


# The text, what the glass reads, and which of those characters are drawn in a slot.
SAMPLES = [
    ("21.5°C 40µs", "21.5ﾟC 40μs", ""),
    ("Grüße", "Grüβe", ""),
    ("Blåbær på øya", "Blåbær på øya", "åæø"),
    ("Zażółć gęślą", "Zażółć gęślą", "żółćęśą"),
    ("Привет, мир", "Пpивeт, миp", "Пивтм"),
    ("C:\\tmp ~/x", "C:\\tmp ~/x", "\\~"),
    ("“ok” – 5€", '"ok" - 5€', "€"),
    ("ラズパイ", "ﾗｽﾞﾊﾟｲ", ""),
    ("ﾗｽﾞﾊﾟｲ", "ﾗｽﾞﾊﾟｲ", ""),
    ("a👨‍👩‍👧b🇳🇴c👍🏽d❤️e", "a?b?c?d♥e", "♥"),
]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_an_a00_module_shows_any_text_with_no_set_up(rig, lcd, form):
    for text, reads, drawn in SAMPLES:
        lcd.lcdctl("--wait", "text", unicodedata.normalize(form, text), env={"LC_ALL": "C"})
        expected = [PICTURES[each] if each in drawn else each for each in reads.ljust(16)]
        assert cells(rig.glass(), 0, 16) == expected, text
    assert rig.violations() == {}


@pytest.mark.parametrize(
    "rom, text", [("a02", "Åé\\~°Ж▶"), ("st7032", "Åéõ°ΔΩｱ"), ("russian", "Бюджет")]
)
def test_another_rom_needs_no_slot_for_its_own_letters(standin, start, rom, text):
    rig = standin.rig(rom=rom)
    start(rig.config()).lcdctl("text", text)
    rig.wait_rows(text.replace("е", "e"))


def test_every_cell_shows_its_character_or_its_fallback_after_every_frame(rig, lcd):
    in_rom = {"a": "a", "Z": "Z", " ": " ", "ü": "ü", "°": "ﾟ", "р": "p", "–": "-", "漢": "?"}
    fallback = {**in_rom, **dict(zip("åæøżłжт€♥\\~", "aaozlxTE*/-"))}
    pictures = {each: PICTURES[each] for each in fallback if each not in in_rom}
    own = [own_glyph(number)[0] for number in range(10)]
    pool = [*fallback, *own]
    client, rng, glyphs = lcd.connect(), random.Random(3), {}
    rows = [[" "] * 16, [" "] * 16]
    degraded = 0

    for _ in range(200):
        if rng.random() < 0.3:
            character = rng.choice([*own, "Z", "♥"])
            glyphs[character] = own_glyph(rng.randrange(12))[1]
            client.ok("glyph", char=character, rows=glyphs[character])
        for _ in range(rng.randrange(5)):
            rng.choice(rows)[rng.randrange(8)] = rng.choice(pool)
        client.ok("text", lines=["".join(row) for row in rows], wait=True)

        glass = rig.glass()
        loaded = {tuple(each) for each in glass.glyphs.values()}
        for row, line in enumerate(rows):
            for character, seen in zip(line, cells(glass, row, 16)):
                picture = glyphs.get(character, pictures.get(character))
                if seen != picture:
                    assert seen == fallback.get(character, "?")
                    assert picture is None or len(loaded) == 8
                    degraded += picture is not None
                    if character in glyphs:
                        assert loaded <= {tuple(each) for each in glyphs.values()}
    assert degraded > 0
    assert rig.violations() == {}


def test_a_hundred_glyphs_show_eight_at_a_time_and_a_ninth_degrades(rig, lcd, folder):
    glyphs = [own_glyph(number) for number in range(100)]
    art = folder / "glyphs.txt"
    with art.open("w") as file:
        for character, rows in glyphs:
            print(f"U+{ord(character):X}", file=file)
            print(
                *(f"{row:05b}".translate({48: ".", 49: "#"}) for row in rows), sep="\n", file=file
            )
    lcd.lcdctl("glyph", "--file", art)

    for first in range(0, 100, 8):
        characters, pictures = zip(*glyphs[first:][:8])
        lcd.ok("text", lines=["".join(characters)], wait=True)
        assert cells(rig.glass(), 0, len(pictures)) == list(pictures)

    characters, pictures = zip(*glyphs[:9])
    for tick in "123":
        lcd.ok("text", lines=["".join(characters) + "å", tick], wait=True)
        assert cells(rig.glass(), 0, 10) == [*pictures[:8], "?", "a"]
    substituted = json.loads(lcd.lcdctl("show", "--json").stdout)["substituted"]
    assert [(each["col"], each["char"], each["shown"], each["how"]) for each in substituted] == [
        (8, characters[8], "?", "unknown"),
        (9, "å", "a", "stand_in"),
    ]


def test_a_loaded_picture_is_not_sent_again(rig, lcd):
    def bytes_written_for(line):
        rig.reset_counters()
        lcd.ok("text", lines=[line], wait=True)
        return rig.counters()["data_writes"]

    assert bytes_written_for("x") > 0
    assert bytes_written_for("♥") > 1
    assert bytes_written_for("x") == 1
    assert bytes_written_for("♥") == 1


def test_a_control_character_never_reaches_the_controller(rig, lcd):
    controls = "".join(map(chr, [*range(9), *range(14, 32), *range(0x7F, 0x85)]))
    lcd.ok("glyph", char="x", rows=[31])
    lcd.ok("text", lines=[f"a{controls}b\nc", "d\te"], wait=True)
    assert rig.rows() == ["ab c", "d       e"]
