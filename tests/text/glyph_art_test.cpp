#include "protocol/glyph_art.hpp"

#include <gtest/gtest.h>

namespace lcdctl {
namespace {

std::string error_in_file(std::string_view file) {
  try {
    parse_glyph_file(file);
  } catch (const GlyphArtError& error) {
    return error.what();
  }
  return "no error";
}

TEST(GlyphArt, TakesRowsInEveryUsualNotation) {
  for (const char* rows : {"00,0a,0b", "0 A B", "{0x00, 0x0A, 0x0B}", "B00000,0b01010,01011",
                           ".....\n.#.#.\n.#.##\n"}) {
    EXPECT_EQ(parse_glyph_rows(rows), (Bitmap{0, 10, 11})) << rows;
  }
}

TEST(GlyphArt, RefusesRowsThatAreNotFiveDots) {
  for (const char* rows : {"", "20", "-1", "0x", "zz", "010", "####", "0,0,0,0,0,0,0,0,0,0,0,0"}) {
    EXPECT_THROW(parse_glyph_rows(rows), GlyphArtError) << rows;
  }
}

TEST(GlyphArt, NamesACharacterByItselfOrByItsNumber) {
  EXPECT_EQ(parse_character_name("♥"), "♥");
  EXPECT_EQ(parse_character_name("U"), "U");
  EXPECT_EQ(parse_character_name("u+e000"), "\uE000");
  for (const char* name : {"U+", "U+XYZ", "U+D800", "U+110000", "U+001B"}) {
    EXPECT_THROW(parse_character_name(name), GlyphArtError) << name;
  }
}

TEST(GlyphArt, ReadsPicturesSideBySideAndOneUnderAnother) {
  const std::vector<NamedGlyph> expected = {{"♥", {10, 31}}, {"\uE000", {4, 16}}, {".", {1}}};
  EXPECT_EQ(parse_glyph_file(
                "\uFEFF# icons\r\n♥\tU+E000\r\n.#.#. ..#..\r\n##### #.... \r\n\r\n.\r\n....#"),
            expected);
}

TEST(GlyphArt, TakesOnePictureWithoutAName) {
  EXPECT_EQ(parse_glyph_file("#####\n#...#\n"), (std::vector<NamedGlyph>{{"", {31, 17}}}));
}

TEST(GlyphArt, NamesTheLineOfAMistake) {
  EXPECT_TRUE(error_in_file("a\n.....\n#.x.#\n").starts_with("line 3: \"#.x.#\" is not a row"));
  EXPECT_TRUE(error_in_file("a b\n.....\n").starts_with("line 2: expected 2 pictures"));
  EXPECT_TRUE(error_in_file("a\nb\n.....\n").starts_with("line 2: \"a\" has no picture"));
  EXPECT_TRUE(
      error_in_file(".....\nb\n.....\n").starts_with("line 2: the picture above has no name"));
  EXPECT_TRUE(error_in_file("").starts_with("line 1: there is no picture"));
}

}  // namespace
}  // namespace lcdctl
