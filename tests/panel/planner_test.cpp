#include "panel/planner.hpp"

#include <gtest/gtest.h>

#include <cstdio>
#include <string>

namespace lcdctl::panel {
namespace {

using namespace std::chrono_literals;

class Planning : public testing::Test {
 protected:
  Planning() { use(20, 4); }

  void use(int cols, int rows) {
    panel_ = {make_module(*find_profile("hd44780"), cols, rows), Link::kFourBits, 360us};
    shown_ = {};
    wanted_ = {};
    planned();
  }

  void write(int row, int col, std::string_view text) {
    std::ranges::copy(text, wanted_.codes[row].begin() + col);
  }

  // Instructions as <hex>, printable data as itself, other data as (hex).
  std::string planned() {
    Ops ops(panel_.module.timing(), panel_.module.geometry.every_controller());
    plan(shown_, wanted_, panel_, ops);
    std::string text;
    for (const Op& op : ops.all()) {
      const bool is_data = op.kind == Op::Kind::kData;
      std::array<char, 8> word{};
      std::snprintf(word.data(), word.size(),
                    !is_data          ? "<%02x>"
                    : op.value >= ' ' ? "%c"
                                      : "(%02x)",
                    op.value);
      text += word.data();
    }
    return text;
  }

  Panel panel_;
  Belief shown_;
  Frame wanted_;
};

TEST_F(Planning, SendsNothingForAnUnchangedPicture) {
  write(1, 3, "same");
  wanted_.cursor = {1, 2, CursorStyle::kBlink};
  planned();
  EXPECT_EQ(planned(), "");
}

TEST_F(Planning, RewritesOneUnchangedCellRatherThanSeekPastIt) {
  write(0, 2, "a b  c");
  EXPECT_EQ(planned(), "<82>a b<87>c");
}

TEST_F(Planning, WritesAWholeTwentyByFourAfterOneSeek) {
  for (int row = 0; row < 4; ++row) {
    write(row, 0, std::string(20, static_cast<char>('a' + row)));
  }
  EXPECT_EQ(planned(), "<80>" + std::string(20, 'a') + std::string(20, 'c') + std::string(20, 'b') +
                           std::string(20, 'd'));
}

TEST_F(Planning, SeeksBetweenTheHalvesOfASplitRow) {
  use(16, 1);
  write(0, 6, "abcd");
  EXPECT_EQ(planned(), "<86>ab<c0>cd");
}

TEST_F(Planning, LoadsASlotOnlyWhenItIsShownAndOnlyOnce) {
  wanted_.slots[1] = {1, 2, 3, 4, 5, 6, 7, 8};
  EXPECT_EQ(planned(), "");
  write(0, 0, "\1");
  EXPECT_EQ(planned(), "<48>(01)(02)(03)(04)(05)(06)(07)(08)<80>(01)");
  write(0, 0, "x");
  planned();
  write(0, 0, "\1");
  EXPECT_EQ(planned(), "<80>(01)");
}

TEST_F(Planning, BlanksACellWhileItsSlotChanges) {
  write(0, 0, "\2");
  planned();
  wanted_.slots[2] = {0, 0, 9, 9};
  EXPECT_EQ(planned(), "<80> <52>(09)(09)<80>(02)");
}

TEST_F(Planning, HidesTheCursorWhileItWrites) {
  wanted_.cursor = {1, 5, CursorStyle::kUnderline};
  EXPECT_EQ(planned(), "<c5><0e>");
  write(0, 0, "a");
  EXPECT_EQ(planned(), "<0c><80>a<c5><0e>");
}

TEST_F(Planning, ClearsOnlyWhenNoCellStays) {
  write(0, 0, "twenty cells of text");
  planned();
  write(0, 0, "t                   ");
  EXPECT_EQ(planned().find("<01>"), std::string::npos);
  write(0, 0, "twenty cells of text");
  planned();
  write(0, 0, "x                   ");
  EXPECT_EQ(planned(), "<01>x");
}

TEST_F(Planning, WritesADoubtedCellAgain) {
  write(2, 0, "abc");
  planned();
  shown_.doubted_cells[2].set(1);
  EXPECT_EQ(planned(), "<95>b");
}

TEST_F(Planning, GivesATallSlotElevenRowsAndAnEvenCode) {
  use(8, 1);
  wanted_.font = Font::k5x10;
  planned();
  wanted_.slots[3].fill(1);
  write(0, 0, "\3");
  EXPECT_EQ(planned(), "<70>(01)(01)(01)(01)(01)(01)(01)(01)(01)(01)(01)<80>(06)");
}

}  // namespace
}  // namespace lcdctl::panel
