#include "text/cell.hpp"

#include <gtest/gtest.h>

namespace lcdctl::text {
namespace {

using namespace std::string_literals;
using Cells = std::vector<std::string>;

TEST(SplitCells, GivesComposedAndDecomposedTextTheSameCells) {
  EXPECT_EQ(split_cells("a\u030Az\u0307\u2126"), (Cells{"å", "ż", "Ω"}));
  EXPECT_EQ(split_cells("\u1112\u1161\u11AB"), Cells{"한"});
}

TEST(SplitCells, GivesAnEmojiOfSeveralCodePointsOneCell) {
  const std::string family = "👨\u200D👩\u200D👧";
  EXPECT_EQ(split_cells(family + "👍🏽🇳🇴🇵🇱x"),
            (Cells{family, "👍🏽", "🇳🇴", "🇵🇱", "x"}));
  EXPECT_EQ(split_cells("❤\uFE0F"), Cells{"❤"});
}

TEST(SplitCells, GivesAVoicedMarkItsOwnCell) {
  EXPECT_EQ(split_cells("ズハ\u309A"), (Cells{"ス", "゛", "ハ", "゜"}));
  EXPECT_EQ(split_cells("ｽﾞﾊﾟ"), (Cells{"ｽ", "ﾞ", "ﾊ", "ﾟ"}));
}

TEST(SplitCells, DropsControlsAndWhatTakesNoRoom) {
  EXPECT_EQ(split_cells("\0a\1\x7F\xC2\x9B\uFEFF\u200B\u200E\u00ADz\u200D"s), (Cells{"a", "z"}));
  EXPECT_EQ(split_cells("\u200D"), Cells{});
}

TEST(SplitCells, TurnsALineBreakIntoASpaceExceptAtTheEnd) {
  EXPECT_EQ(split_cells("a\r\nb\r\n"), (Cells{"a", " ", "b"}));
}

TEST(SplitCells, ExpandsATabByCellsNotByBytes) {
  EXPECT_EQ(split_cells("e\u0301ズ\tx"), split_cells("éズ     x"));
}

TEST(SplitCells, BoundsAPileOfMarks) {
  std::string pile = "x";
  for (int i = 0; i < 20'000; ++i) {
    pile += "\u0301\u0323";
  }
  const Cells cells = split_cells(pile + "y");
  ASSERT_EQ(cells.size(), 2U);
  EXPECT_LE(cells[0].size(), 64U);
  EXPECT_EQ(cells[1], "y");
}

}  // namespace
}  // namespace lcdctl::text
