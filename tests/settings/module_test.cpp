#include "parsing.hpp"

namespace lcdctl::settings {
namespace {

TEST(Module, ANamedOneBringsItsSizeRomAndSupply) {
  const panel::Profile& profile = *panel::find_profile("fm1602lf");
  EXPECT_EQ(hardware_of("module = \"FM1602LF\"").module, panel::make_module(profile, 16, 2));
  EXPECT_EQ(hardware_of("module = \"nhd-0240az\"").module.geometry.cols, 40);
}

TEST(Module, EachAdjustmentReachesIt) {
  const panel::Module module = hardware_of(R"(module = "st7032"
size = "8x2"
rom = "A02"
slots = 6
slowdown = 1.5
contrast = 40
follower = 3
booster = false
bias = "1/4")")
                                   .module;
  EXPECT_EQ(module.geometry, (panel::Geometry{.cols = 8, .rows = 2}));
  EXPECT_EQ(module.rom, "a02");
  EXPECT_EQ(module.slots, 6);
  EXPECT_EQ(module.slowdown, 1.5);
  EXPECT_EQ(module.supply, (panel::Supply{40, 3, false, true}));
}

TEST(Module, A16x1IsSplitUnlessItIsSaidToBeLinear) {
  EXPECT_TRUE(hardware_of("size = \"16x1\"").module.geometry.split);
  EXPECT_FALSE(hardware_of("size = \"16x1\"\nlayout = \"linear\"").module.geometry.split);
  EXPECT_TRUE(refused(front("layout = \"split\""), "2: display.front.layout", "one row"));
  EXPECT_TRUE(
      refused(front("size = \"9x1\"\nlayout = \"split\""), "3: display.front.layout", "even"));
}

TEST(Module, AnUnknownOneGetsTheListAndTheNearest) {
  const std::string text = front("module = \"hd4478\"");
  EXPECT_TRUE(refused(text, "2: display.front.module", "one of hd44780, fm0802d, "));
  EXPECT_TRUE(refused(text, "2: display.front.module", "did you mean \"hd44780\"?"));
}

TEST(Module, ASizeThatItCannotHaveIsRefused) {
  const std::string place = "2: display.front.size";
  for (const std::string size : {"\"20x3\"", "\"41x2\"", "\"7x1\"", "\"20x4x1\"", "\"\"", "2004",
                                 "\"99999999999x2\"", "\"-8x2\""}) {
    EXPECT_TRUE(refused(front("size = " + size), place, "8 to 40 columns by 1, 2 or 4 rows"));
  }
  EXPECT_TRUE(refused(front("size = \"4x20\""), place, "write \"20x4\""));
  EXPECT_TRUE(refused(front("size = \"16x2\"\nmodule = \"fm0802d\""), place, "fm0802d is 8x2"));
  EXPECT_TRUE(refused(front("size = \"20x4\"\nmodule = \"st7032\""), place, "2 rows"));
  EXPECT_TRUE(refused(front("size = \"40x2\"\nmodule = \"us2066\""), place, "20 columns"));
}

TEST(Module, ASettingThatItLacksIsRefused) {
  EXPECT_TRUE(refused(front("contrast = 9"), "2: display.front.contrast", "cannot set"));
  EXPECT_TRUE(refused(front("booster = true"), "2: display.front.booster", "no supply"));
}

TEST(Module, NumbersHoldAtTheirEdgesAndNotBeyond) {
  EXPECT_EQ(hardware_of("module = \"st7032\"\ncontrast = 63").module.supply.contrast, 63);
  EXPECT_TRUE(refused(front("module = \"st7032\"\ncontrast = 64"), "3: display.front.contrast",
                      "64 is not a whole number from 0 to 63"));
  for (const std::string slots : {"0", "9", "4294967297", "6.5", "true", "[6]", "\"six\""}) {
    EXPECT_TRUE(refused(front("slots = " + slots), "2: display.front.slots", "from 1 to 8"));
  }
  for (const std::string slowdown : {"0", "nan", "inf", "\"nan\"", "2020-01-01"}) {
    EXPECT_TRUE(refused(front("slowdown = " + slowdown), "2: display.front.slowdown", "1 to 100"));
  }
}

}  // namespace
}  // namespace lcdctl::settings
