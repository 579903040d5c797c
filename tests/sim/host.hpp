#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string_view>
#include <vector>

#include "sim/rig.hpp"

namespace lcdctl::sim {

inline Setup setup_of(std::string_view module, std::string_view board, Layout layout = {}) {
  return {{find_spec(module).value()}, layout, find_wiring(board).value()};
}

// A driver on GPIO lines, patient unless a test changes its waits.
struct GpioHost {
  static constexpr int kRw = 4;
  static constexpr int kE2 = 7;

  explicit GpioHost(Setup setup) {
    setup.wiring.rw = kRw;
    setup.wiring.e2 = kE2;
    rig = Rig(setup);
    wiring = setup.wiring;
    enable = wiring.e;
    lines.driven = rig.wired_lines();
    apply();
  }
  explicit GpioHost(std::string_view module = "hd44780", std::string_view board = "gpio8",
                    Layout layout = {})
      : GpioHost(setup_of(module, board, layout)) {}

  static std::uint64_t bit(int line) { return line == kUnwired ? 0 : std::uint64_t{1} << line; }
  bool narrow() const { return wiring.data[0] == kUnwired; }

  void put(int line, bool high) {
    lines.high = high ? lines.high | bit(line) : lines.high & ~bit(line);
  }
  void put_data(std::uint8_t byte) {
    for (int i = 0; i < 8; ++i) {
      put(wiring.data[i], byte >> i & 1);
    }
  }
  void drive_data(bool driven) {
    for (const int line : wiring.data) {
      lines.driven = driven ? lines.driven | bit(line) : lines.driven & ~bit(line);
    }
  }
  void apply(Nanos then_wait = kMicro) {
    rig.set_lines(now, lines, observer);
    now += then_wait;
  }
  void set_enable(bool high, Nanos then_wait = kMicro) {
    put(enable, high);
    apply(then_wait);
  }

  void strobe(std::uint8_t byte, bool rs = false) {
    put(wiring.rs, rs);
    put(kRw, false);
    put_data(byte);
    drive_data(true);
    apply();
    set_enable(true);
    set_enable(false);
  }
  void send(std::uint8_t byte, bool rs) {
    strobe(byte, rs);
    if (narrow()) {
      strobe(byte << 4, rs);
    }
    now += pause;
  }
  void command(std::initializer_list<int> codes) {
    for (const int code : codes) {
      send(code, false);
    }
  }
  void print(std::string_view text) {
    for (const char code : text) {
      send(code, true);
    }
  }
  GpioHost& start(int function = 0x08) {
    for (const int code : {0x30, 0x30, 0x30, narrow() ? 0x20 : 0x30}) {
      strobe(code);
      now += pause;
    }
    command({(narrow() ? 0x20 : 0x30) | function, 0x0c, 0x06, 0x01});
    return *this;
  }

  std::uint8_t read_strobe(bool rs) {
    put(wiring.rs, rs);
    put(kRw, true);
    drive_data(false);
    apply();
    set_enable(true, read_delay);
    const std::uint64_t levels = rig.get_lines(now, rig.wired_lines());
    now += kMicro;
    set_enable(false);
    std::uint8_t byte = 0;
    for (int i = 0; i < 8; ++i) {
      byte |= ((levels & bit(wiring.data[i])) != 0) << i;
    }
    return byte;
  }
  std::uint8_t read(bool rs) {
    std::uint8_t byte = read_strobe(rs);
    if (narrow()) {
      byte |= read_strobe(rs) >> 4;
    }
    now += pause;
    return byte;
  }

  const Glass& glass() const { return rig.glass(); }
  const Violations& violations() const { return rig.counters().violations; }

  Rig rig;
  Wiring wiring;
  Lines lines;
  Observer observer;
  int enable = 0;
  Nanos now = 0;
  Nanos pause = 10 * kMilli;
  Nanos read_delay = kMicro;
};

// A driver on I2C that rests after each message.
struct I2cHost {
  explicit I2cHost(const Setup& setup) : rig(setup), address(setup.wiring.address) {}
  I2cHost(std::string_view module, std::string_view board, Layout layout = {})
      : I2cHost(setup_of(module, board, layout)) {}

  bool write(const std::vector<std::uint8_t>& bytes) {
    const Transfer transfer = rig.write(now, address, bytes);
    now = transfer.end + pause;
    return transfer.acknowledged;
  }
  int read() {
    std::array<std::uint8_t, 1> byte{};
    const Transfer transfer = rig.read(now, address, byte);
    now = transfer.end + pause;
    return transfer.acknowledged ? byte[0] : -1;
  }

  // For a controller's own I2C.
  void command(std::initializer_list<std::uint8_t> codes) {
    for (const auto code : codes) {
      write({0x00, code});
    }
  }
  void print(std::string_view text) {
    for (const std::uint8_t code : text) {
      write({0x40, code});
    }
  }

  const Glass& glass() const { return rig.glass(); }
  const Violations& violations() const { return rig.counters().violations; }

  Rig rig;
  std::uint8_t address;
  Nanos now = 0;
  Nanos pause = 10 * kMilli;
};

}  // namespace lcdctl::sim
