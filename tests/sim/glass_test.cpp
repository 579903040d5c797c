#include "host.hpp"

namespace lcdctl::sim {
namespace {

TEST(Glass, RowsStartWhereTheyAreBonded) {
  for (const auto& [cols, third, fourth] : {std::array{16, 0x10, 0x50}, {20, 0x14, 0x54}}) {
    GpioHost host("hd44780", "gpio8", {cols, 4});
    host.start();
    int row = 0;
    for (const int address : {0x00, 0x40, third, fourth}) {
      host.command({0x80 | address});
      host.print("row");
      EXPECT_TRUE(host.glass().reads(row++, "row"));
    }
  }
}

TEST(Glass, OneKindOf16x1IsTwoHalfLines) {
  GpioHost split("hd44780", "gpio8", {16, 1, true});
  split.start().print("0123456789");
  split.command({0xc0});
  split.print("ab");
  EXPECT_TRUE(split.glass().reads(0, "01234567ab"));

  GpioHost linear("hd44780", "gpio8", {16, 1});
  linear.start(0).print("0123456789");
  EXPECT_TRUE(linear.glass().reads(0, "0123456789"));
}

TEST(Glass, A40x4IsTwoControllersWithACursorEach) {
  GpioHost host("hd44780", "gpio", {40, 4});
  host.start().print("top");
  EXPECT_FALSE(host.glass().on);
  host.command({0x0e});
  host.enable = GpioHost::kE2;
  host.start().command({0xc0, 0x0e});
  host.print("bottom");
  EXPECT_TRUE(host.glass().on && host.glass().reads(0, "top") && host.glass().reads(3, "bottom"));
  EXPECT_EQ(host.glass().cursors, 2);
  EXPECT_EQ(host.violations().total(), 0U);
}

TEST(Glass, TheAddressRunsFromEachLineToTheOther) {
  GpioHost host;
  host.start().command({0xa7});
  host.print("xa");
  host.command({0xe7});
  host.print("xb");
  EXPECT_TRUE(host.glass().reads(1, "a") && host.glass().reads(0, "b"));
}

TEST(Glass, OneLineModeLeavesTheSecondRowBlank) {
  GpioHost host;
  host.start().command({0xc0});
  host.print("two");
  host.command({0x30});
  EXPECT_TRUE(host.glass().reads(1, ""));
  host.command({0x38});
  EXPECT_TRUE(host.glass().reads(1, "two"));
}

TEST(Glass, EntryModeWritesLeftwardsAndShifts) {
  GpioHost host;
  host.start().command({0x04, 0x82});
  host.print("abc");
  EXPECT_TRUE(host.glass().reads(0, "cba"));
  host.command({0x07, 0x83});
  host.print("d");
  EXPECT_TRUE(host.glass().reads(0, "bad"));
}

TEST(Glass, ShiftMovesTheViewRoundTheLineAndHomeReturnsIt) {
  GpioHost host;
  host.start().print("abc");
  host.command({0xa7});
  host.print("z");
  host.command({0x1c});
  EXPECT_TRUE(host.glass().reads(0, "zabc"));
  host.command({0x18, 0x18});
  EXPECT_TRUE(host.glass().reads(0, "bc"));
  host.command({0x02});
  EXPECT_TRUE(host.glass().reads(0, "abc"));
}

TEST(Glass, TheCursorFollowsTheAddressCounterEvenIntoCgram) {
  GpioHost host;
  host.start().command({0xc3, 0x0f, 0x14});
  EXPECT_EQ(host.glass().cursor, (Cursor{1, 4, true, true}));
  host.command({0x48});
  EXPECT_EQ(host.glass().cursor, (Cursor{0, 8, true, true}));
  host.command({0xa0});
  EXPECT_FALSE(host.glass().cursor.visible());
}

TEST(Glass, AGlyphShowsUnderBothOfItsCodes) {
  GpioHost host;
  host.start().command({0x48});
  host.print("\x01\x02\x03\x04\x05\x06\x07\xff");
  host.command({0x80});
  host.print("\x01\x09");
  const std::array<std::uint8_t, 11> dots{1, 2, 3, 4, 5, 6, 7, 0x1f};
  EXPECT_EQ(host.glass().cells[0][0], (Cell{1, true, dots}));
  EXPECT_EQ(host.glass().cells[0][1], (Cell{9, true, dots}));
  EXPECT_EQ(host.rig.counters().cgram_writes, 8U);
}

TEST(Glass, TheTallFontNeedsOneLineAndHasElevenRows) {
  GpioHost host;
  host.start(0x0c).command({0x50});
  EXPECT_EQ(host.glass().font, Font::kNormal);
  host.print("\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b");
  host.command({0x34, 0x80});
  host.print("\x02");
  EXPECT_EQ(host.glass().font, Font::k5x10);
  EXPECT_EQ(host.glass().cells[0][0], (Cell{2, true, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}}));
}

TEST(Glass, DisplayOffKeepsTheContentsAndIsCounted) {
  GpioHost host;
  host.start().print("kept");
  host.command({0x08, 0x08});
  EXPECT_TRUE(!host.glass().on && host.glass().reads(0, "kept"));
  EXPECT_EQ(host.rig.counters().display_offs, 1U);
  EXPECT_EQ(host.rig.counters().clears, 1U);
}

TEST(Glass, OnlyWhatCanBeSeenIsAVisibleChange) {
  GpioHost host;
  host.start().print("a");
  const Nanos written = host.rig.last_visible_change();
  EXPECT_EQ(written, host.now - host.pause - kMicro);
  host.command({0x80});
  host.print("a");
  host.command({0x90});
  host.print("hidden");
  host.command({0x40});
  host.print("unused");
  EXPECT_EQ(host.rig.last_visible_change(), written);
}

TEST(Glass, AWs0010ShowsNoTextInGraphicModeOrWithoutPower) {
  GpioHost host("ws0010");
  host.start();
  for (const int code : {0x1f, 0x13}) {
    host.command({code});
    EXPECT_FALSE(host.glass().on);
    host.command({0x17});
    EXPECT_TRUE(host.glass().on);
  }
}

TEST(Faults, ChangeTheGlassButNoCounter) {
  GpioHost host;
  host.start().print("abc");
  host.rig.reset_counters();
  host.rig.flip(host.now, Ram::kDisplay, 1, 0x20);
  EXPECT_TRUE(host.glass().reads(0, "aBc"));
  host.rig.stray_instruction(host.now, 0x01);
  EXPECT_TRUE(host.glass().reads(0, ""));
  host.rig.reset_controller(host.now);
  EXPECT_FALSE(host.glass().on);
  for (const auto& [name, count] : host.rig.counters().named()) {
    EXPECT_EQ(count, 0U) << name;
  }
}

TEST(Faults, AnUnpluggedModuleTakesNothingAndComesBackEmpty) {
  GpioHost host;
  host.start().print("abc");
  host.rig.unplug(host.now);
  host.start().print("lost");
  EXPECT_EQ(host.read(false), 0xff);
  host.rig.plug(host.now);
  EXPECT_TRUE(!host.glass().on && host.glass().reads(0, ""));
}

}  // namespace
}  // namespace lcdctl::sim
