#include "host.hpp"

namespace lcdctl::sim {
namespace {

// Whether a data byte is taken when its E falls `gap` after that of `first`.
bool takes_byte_after(std::string_view module, Oscillator oscillator, int first, bool rs,
                      Nanos gap) {
  Setup setup = setup_of(module, "gpio8");
  setup.part.oscillator = oscillator;
  GpioHost host(setup);
  host.start().strobe(first, rs);
  host.now += gap - 3 * kMicro;
  host.strobe('x', true);
  return host.violations().busy_writes == 0;
}

TEST(Timing, EachModuleIsBusyForAsLongAsItsDatasheetSays) {
  struct Case {
    std::string_view module;
    Oscillator oscillator;
    Nanos instruction, data, clear;  // µs, rounded up
  };
  for (const Case& each : {Case{"hd44780", Oscillator::kTypical, 37, 41, 1520},
                           Case{"hd44780", Oscillator::kSlow, 53, 61, 2160},
                           Case{"fm0802d", Oscillator::kTypical, 42, 46, 1640},
                           Case{"fm0802d", Oscillator::kSlow, 60, 66, 2331},
                           Case{"fdcc0802b", Oscillator::kTypical, 38, 38, 1520},
                           Case{"nhd-0240az", Oscillator::kSlow, 53, 53, 2160},
                           Case{"st7032", Oscillator::kSlow, 29, 29, 1170},
                           Case{"ws0010", Oscillator::kTypical, 37, 41, 6200}}) {
    for (const int early : {0, 1}) {
      SCOPED_TRACE(std::string(each.module) + (early ? ", early" : ", on time"));
      const auto takes = [&](int first, bool rs, Nanos micros) {
        return takes_byte_after(each.module, each.oscillator, first, rs, (micros - early) * kMicro);
      };
      EXPECT_EQ(takes(0x80, false, each.instruction), !early);
      EXPECT_EQ(takes('a', true, each.data), !early);
      EXPECT_EQ(takes(0x01, false, each.clear), !early);
    }
  }
}

TEST(Timing, AWriteWhileBusyIsDropped) {
  GpioHost host;
  host.start().pause = 20 * kMicro;
  host.print("abcd");
  EXPECT_TRUE(host.glass().reads(0, "ac"));
  EXPECT_EQ(host.violations().busy_writes, 2U);
}

TEST(Timing, NothingIsTakenFor40MsAfterPower) {
  GpioHost host;
  host.rig.plug(host.now);
  host.now += 39 * kMilli;
  host.strobe(0x30);
  EXPECT_EQ(host.violations().busy_writes, 1U);
  host.now += kMilli;
  host.start();
  EXPECT_EQ(host.violations().total(), 1U);
}

TEST(Timing, TheFirstTwoFunctionSetsAreSlowAndTheFlagDoesNotSaySo) {
  GpioHost host;
  host.pause = 0;
  for (const Nanos time : {4100 * kMicro, 100 * kMicro}) {
    const Count before = host.violations().busy_writes;
    host.strobe(0x30);
    EXPECT_EQ(host.read(false) & 0x80, 0);
    host.now += time - 10 * kMicro;
    host.strobe(0x30);
    EXPECT_EQ(host.violations().busy_writes, before + 1);
    host.now += 10 * kMicro;
  }
}

TEST(Pins, AShortPulseIsDropped) {
  GpioHost host;
  host.start().print("a");
  host.set_enable(true, 449);
  host.set_enable(false);
  EXPECT_EQ(host.violations().short_pulses, 1U);
  EXPECT_TRUE(host.glass().reads(0, "a"));
  host.set_enable(true, 450);
  host.set_enable(false);
  EXPECT_TRUE(host.glass().reads(0, "aa"));
}

TEST(Pins, TheNewhavenModuleNeedsACycleOf1200Ns) {
  for (const Nanos low : {999, 1000}) {
    GpioHost host("nhd-0240az", "gpio");
    host.start().set_enable(true, 200);
    host.set_enable(false, low);
    host.set_enable(true);
    EXPECT_EQ(host.violations().short_cycles, low < 1000);
  }
}

TEST(Pins, RsMustSettleBeforeERisesAndStayUntilItHasFallen) {
  GpioHost host;
  host.start().put(host.wiring.rs, true);
  host.set_enable(true);
  EXPECT_EQ(host.violations().setup_faults, 1U);
  host.put(host.wiring.rs, false);
  host.set_enable(false);
  EXPECT_EQ(host.violations().hold_faults, 1U);
}

TEST(Pins, DataMayChangeAsERisesButNotAsItFalls) {
  GpioHost host;
  host.start().print("a");
  host.put_data('b');
  host.set_enable(true);
  EXPECT_EQ(host.violations().total(), 0U);
  host.put_data('c');
  host.set_enable(false);
  EXPECT_EQ(host.violations().hold_faults, 1U);
  EXPECT_TRUE(host.glass().reads(0, "ab"));
}

TEST(Pins, DataThatComesJustBeforeEFallsIsLate) {
  GpioHost host;
  host.start().set_enable(true);
  host.put_data(0x80);
  host.apply(194);
  host.set_enable(false);
  EXPECT_EQ(host.violations().setup_faults, 1U);
}

TEST(Pins, DrivingTheDataLinesDuringAReadIsContention) {
  GpioHost host;
  host.start().put(GpioHost::kRw, true);
  host.apply();
  EXPECT_EQ(host.violations().contentions, 0U);
  host.set_enable(true);
  host.set_enable(false);
  EXPECT_EQ(host.violations().contentions, 1U);
  EXPECT_EQ(host.rig.counters().reads, 1U);
}

TEST(Pins, UnwiredDataPinsReadHigh) {
  GpioHost host("hd44780", "gpio");
  std::vector<int> bytes;
  host.observer = [&](const Rig&, const Executed& executed) { bytes.push_back(executed.byte); };
  host.start();
  EXPECT_EQ(bytes, (std::vector{0x3f, 0x3f, 0x3f, 0x2f, 0x28, 0x0c, 0x06, 0x01}));
}

TEST(Reading, StatusGivesTheFlagAndTheAddress) {
  for (const auto* board : {"gpio", "gpio8"}) {
    GpioHost host("hd44780", board);
    host.start().pause = 0;
    host.command({0xc5});
    EXPECT_EQ(host.read(false), 0xc5);
    host.now += 37 * kMicro;
    EXPECT_EQ(host.read(false), 0x45);
    host.rig.stick_busy_flag(true);
    EXPECT_EQ(host.read(false), 0xc5);
    EXPECT_EQ(host.violations().total(), 0U);
  }
}

TEST(Reading, RamIsValidOnlyAfterAnAddressOrAnotherRead) {
  GpioHost host("fdcc0802b", "gpio");
  host.start().print("abcd");
  host.command({0x80});
  EXPECT_EQ(host.read(true), 'a');
  EXPECT_EQ(host.violations().total(), 0U);
  host.print("B");
  EXPECT_EQ(host.read(true), 'B');
  EXPECT_GT(host.violations().invalid_reads, 0U);
  EXPECT_EQ(host.read(true), 'd');
}

TEST(Reading, TheLinesAreWrongJustAfterERises) {
  GpioHost host;
  host.start().read_delay = 359;
  EXPECT_NE(host.read(false), 0x00);
  EXPECT_EQ(host.violations().invalid_reads, 1U);
}

TEST(Nibbles, AStrayPulseGarblesWhatFollowsUntilTheStartStrobes) {
  GpioHost host("hd44780", "gpio");
  host.start().print("a");
  host.rig.stray_pulse(host.now);
  host.print("bcd");
  EXPECT_TRUE(host.glass().reads(0, "a\x16\x36"));  // every other byte begins while it is busy
  EXPECT_TRUE(host.rig.controller().between_nibbles());
  host.start().print("ok");
  EXPECT_TRUE(host.glass().reads(0, "ok"));
}

TEST(Nibbles, TheStartStrobesWorkFromEveryState) {
  for (const auto state : {Leftover::kEightBits, Leftover::kFourBits, Leftover::kBetweenNibbles}) {
    for (int nibble = 0; nibble < 16; ++nibble) {
      GpioHost host("hd44780", "gpio");
      host.rig.leave(state, nibble);
      host.start().print("ok");
      EXPECT_TRUE(host.glass().reads(0, "ok"));
      EXPECT_EQ(host.violations().total(), 0U);
    }
  }
}

TEST(Nibbles, AWs0010NeedsItsFiveZeros) {
  for (const auto state : {Leftover::kEightBits, Leftover::kFourBits, Leftover::kBetweenNibbles}) {
    GpioHost host("ws0010", "gpio");
    host.rig.leave(state, 0x4);
    for (const int nibble : {0, 0, 0, 0, 0, 2}) {
      host.strobe(nibble << 4);
      host.now += host.pause;
    }
    host.command({0x29, 0x0c, 0x01});
    host.print("ok");
    EXPECT_TRUE(host.glass().on && host.glass().reads(0, "ok"));
    EXPECT_EQ(host.glass().rom, 1);
  }
  GpioHost host("ws0010", "gpio");
  host.rig.leave(Leftover::kBetweenNibbles);
  host.start().print("ok");
  EXPECT_FALSE(host.glass().reads(0, "ok"));
}

}  // namespace
}  // namespace lcdctl::sim
