#include "text/typesetter.hpp"

#include <gtest/gtest.h>

#include <random>

#include "protocol/encoding.hpp"
#include "text/pictures.hpp"

namespace lcdctl::text {
namespace {

std::string own_character(int number) { return utf8_of(0xE000 + number); }

Bitmap own_picture(int number) {
  return {static_cast<std::uint8_t>(number % 32), static_cast<std::uint8_t>(number / 32), 21};
}

std::string own_text(int first, int count) {
  std::string text;
  for (int number = first; number < first + count; ++number) {
    text += own_character(number);
  }
  return text;
}

// One row of a display, with 100 glyphs defined.
struct Row {
  explicit Row(const Traits& traits = {.cols = 40, .rows = 1}) : typesetter(traits) {
    for (int number = 0; number < 100; ++number) {
      glyphs[own_character(number)] = own_picture(number);
    }
  }

  // Returns what a reader sees.
  std::string set(std::string_view text, std::vector<Cell> cells = {}) {
    for (std::string& character : split_cells(text)) {
      cells.push_back({std::move(character)});
    }
    shown = typesetter.set(cells, glyphs, frame);
    std::string seen;
    for (int cell = 0; cell < shown.size(); ++cell) {
      seen += shown[cell].character;
    }
    return seen;
  }

  int code(int col) const { return frame.codes[0][col]; }
  Bitmap dots(int col) const { return typesetter.dots(code(col), frame); }

  Typesetter typesetter;
  Glyphs glyphs;
  Frame frame;
  ShownCells shown;
};

TEST(Typesetter, PrefersTheUsersGlyphToTheRom) {
  Row row;
  row.glyphs["A"] = {1, 2, 3};
  row.set("AB");
  EXPECT_EQ(row.dots(0), (Bitmap{1, 2, 3}));
  EXPECT_EQ(row.shown[0].source, Source::kGlyph);
  EXPECT_EQ(row.code(1), 'B');
}

TEST(Typesetter, GivesEqualPicturesOneSlot) {
  Row row;
  row.glyphs["x"] = built_in_picture(U"♥").value_or(Bitmap{});
  row.glyphs["x"][9] = 31;  // a row that this font does not show
  row.set("x♥❤");
  EXPECT_LT(row.code(0), 8);
  EXPECT_EQ(row.code(1), row.code(0));
  EXPECT_EQ(row.code(2), row.code(0));
}

TEST(Typesetter, KeepsAPictureLoadedUntilItsSlotIsNeeded) {
  Row row;
  row.set(own_text(0, 8));
  const auto loaded = row.frame.slots;
  row.set("plain");
  row.set(own_text(7, 1) + own_text(0, 1));
  EXPECT_EQ(row.frame.slots, loaded);

  row.set(own_text(50, 6));
  EXPECT_EQ(row.frame.slots[0], loaded[0]);
  EXPECT_EQ(row.frame.slots[7], loaded[7]);
}

TEST(Typesetter, DegradesANinthGlyphAndRestoresItWhenASlotIsFree) {
  Row row;
  row.glyphs["♥"] = {1};
  row.glyphs["A"] = {2};
  EXPECT_EQ(row.set(own_text(0, 9) + "♥A"), own_text(0, 8) + "?*A");
  EXPECT_TRUE(row.shown[10].no_slot);
  EXPECT_EQ(row.set(own_text(1, 8)), own_text(1, 8));
}

TEST(Typesetter, LeavesTheSlotsWithThoseThatHadThem) {
  Row row;
  row.set("àáâãåèéê");
  EXPECT_EQ(row.set("ìàáâãåèéê"), "iàáâãåèéê");
}

TEST(Typesetter, DropsAnAccentBeforeAWholeLetter) {
  EXPECT_EQ(Row().set("àáâãåèéêж"), "àáâãåèéeж");
}

TEST(Typesetter, TakesSlotsFromBuiltInPicturesForGlyphsAndWidgets) {
  Row row;
  row.set("àáâãåèéê");
  EXPECT_EQ(row.set("àáâãåèéê" + own_text(0, 1), {{"▍", Bitmap{24}, '|'}}),
            "▍àáâãåèee" + own_text(0, 1));
}

TEST(Typesetter, SpendsNoSlotOnAWidgetsBlankOrFullCell) {
  Bitmap full{};
  full.fill(31);
  Row row;
  row.set(own_text(0, 8), {{"█", full, '#'}, {" ", Bitmap{}, ' '}});
  EXPECT_EQ(row.code(0), 0xFF);
  EXPECT_EQ(row.code(1), ' ');
  EXPECT_EQ(row.dots(9), own_picture(7));

  Row without_block({.cols = 40, .rows = 1, .rom = "a02"});
  without_block.set("█", {{"█", full, '#'}});
  EXPECT_LT(without_block.code(0), 8);
  EXPECT_EQ(without_block.code(1), without_block.code(0));
}

TEST(Typesetter, ShowsAWidgetsFallbackInTheRomsTerms) {
  Row row({.cols = 40, .rows = 1, .rom = "russian", .slots = 0});
  EXPECT_EQ(row.set("", {{"▍", Bitmap{24}, '|'}}), "!");
}

TEST(Typesetter, UsesFourSlotsOfElevenRowsInTheTallFont) {
  Row row;
  row.glyphs[own_character(7)][10] = 31;
  row.set(own_text(0, 8));
  row.frame.font = Font::k5x10;
  EXPECT_EQ(row.set(own_text(4, 5)), own_text(4, 4) + "?");
  EXPECT_LT(row.code(3), 4);
  EXPECT_EQ(row.dots(3)[10], 31);
}

void check_random_frames(const std::string& rom, int slots, unsigned seed) {
  const auto pool = split_cells("aZ?\\~°äåłżøśęą€♥█ラ漢👍🏽" +
                                own_text(0, 12) + own_text(100, 1));
  Row row({.cols = 40, .rows = 1, .rom = rom, .slots = slots});
  Repertoire repertoire(rom);
  std::mt19937 random(seed);
  std::vector<Cell> cells(14);
  std::map<Bitmap, int> before;
  for (int step = 0; step < 200; ++step) {
    for (auto changes = random() % 6; changes > 0; --changes) {
      cells[random() % cells.size()].character = pool[random() % pool.size()];
    }
    row.set("", cells);
    std::map<Bitmap, int> now;
    bool ran_out = false;
    for (int col = 0; col < std::ssize(cells); ++col) {
      const Rendering rendering = repertoire.find(cells[col].character);
      const auto glyph = row.glyphs.find(cells[col].character);
      const auto picture = glyph == row.glyphs.end() ? rendering.picture : glyph->second;
      if (row.code(col) < 16) {
        ASSERT_LT(row.code(col), slots);
        ASSERT_EQ(row.dots(col), picture);
        ASSERT_EQ(now.emplace(row.dots(col), row.code(col)).first->second, row.code(col));
        ASSERT_EQ(before.emplace(row.dots(col), row.code(col)).first->second, row.code(col));
      } else {
        ASSERT_EQ(row.code(col), rendering.code);
        ran_out = ran_out || picture;
      }
    }
    ASSERT_TRUE(!ran_out || std::ssize(now) == slots);
    const Frame first = row.frame;
    row.set("", cells);
    ASSERT_EQ(row.frame, first);
    before = now;
  }
}

TEST(Typesetter, ShowsEachCharacterOrItsFallbackAndNeverMovesAVisiblePicture) {
  unsigned seed = 1;
  for (const std::string_view rom : rom_names()) {
    for (const int slots : {8, 6}) {
      SCOPED_TRACE(seed);
      check_random_frames(std::string(rom), slots, seed++);
    }
  }
}

}  // namespace
}  // namespace lcdctl::text
