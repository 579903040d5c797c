#include "settings/pins.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lcdctl::settings {
namespace {

constexpr int kMostGpioLines = 65536;

std::optional<unsigned> take_second_enable(const Table& pins, const Pins& chip, int controllers) {
  if (controllers == 1) {
    pins.forbid({"e2"}, "only a module of more than 80 cells has a second E line; check the size");
  } else if (!pins.find("e2")) {
    pins.refuse(
        "a module of more than 80 cells has two controllers; add the second's E line as e2");
  }
  return chip.take_if_given(pins, "e2");
}

}  // namespace

Pins Pins::of_gpio(const std::string& chip, Claims& claims) {
  return {"GPIO", chip.empty() ? "" : " of " + chip, kMostGpioLines, claims};
}

Pins Pins::of_expander(const bus::Expander& expander, Claims& claims) {
  return {"pin", fmt::format(" of the {}", expander.name), 8 * expander.ports, claims};
}

unsigned Pins::take(const Value& value) const {
  const auto pin = value.as_integer();
  if (!pin || *pin < 0 || *pin >= count_) {
    value.refuse_as_not(count_ == kMostGpioLines
                            ? "a GPIO line's number, such as 25 for a Pi's GPIO25"
                            : fmt::format("a pin{}: 0 to {}", chip_, count_ - 1));
  }
  claims_->take(fmt::format("{} {}{}", kind_, *pin, chip_), value);
  return static_cast<unsigned>(*pin);
}

std::optional<unsigned> Pins::take_if_given(const Table& table, std::string_view name) const {
  const auto value = table.find(name);
  return value ? std::optional(take(*value)) : std::nullopt;
}

std::vector<unsigned> Pins::take_all(const Value& value) const {
  std::vector<unsigned> taken;
  for (const Value& item : value.list()) {
    taken.push_back(take(item));
  }
  return taken;
}

bus::GpioWiring read_gpio_pins(const Table& pins, const Pins& lines, int controllers) {
  pins.allow({"rs", "rw", "e", "e2", "data", "backlight", "reset"});
  bus::GpioWiring wiring;
  wiring.rs = lines.take(pins.require("rs", "25"));
  wiring.rw = lines.take_if_given(pins, "rw");
  wiring.e = lines.take(pins.require("e", "24"));
  wiring.e2 = take_second_enable(pins, lines, controllers);
  const Value data = pins.require("data", "[23, 17, 27, 22]");
  wiring.data = lines.take_all(data);
  if (wiring.data.size() != 4 && wiring.data.size() != 8) {
    data.refuse_as_not("a list of four lines for D4 to D7, or eight for D0 to D7");
  }
  return wiring;
}

bus::PinMap read_expander_pins(const Table& pins, const bus::Expander& expander, int controllers) {
  pins.allow({"rs", "rw", "e", "e2", "data", "backlight", "red", "green", "blue"});
  Claims claims;
  const Pins chip = Pins::of_expander(expander, claims);
  const auto take = [&](std::string_view name, std::string_view example) {
    return static_cast<int>(chip.take(pins.require(name, example)));
  };
  bus::PinMap map;
  map.rs = take("rs", "0");
  map.rw = chip.take_if_given(pins, "rw");
  map.e = take("e", "2");
  map.e2 = take_second_enable(pins, chip, controllers);
  const Value data = pins.require("data", "[4, 5, 6, 7]");
  const std::vector<unsigned> taken = chip.take_all(data);
  if (taken.size() != map.data.size()) {
    data.refuse_as_not("a list of four pins for D4 to D7");
  }
  std::copy(taken.begin(), taken.end(), map.data.begin());
  map.backlight = chip.take_if_given(pins, "backlight");
  if (pins.find("red") || pins.find("green") || pins.find("blue")) {
    map.colours = {take("red", "6"), take("green", "7"), take("blue", "8")};
  }
  return map;
}

}  // namespace lcdctl::settings
