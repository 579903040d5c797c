#include <fmt/format.h>

#include "settings/settings.hpp"

namespace lcdctl::settings {
namespace {

std::string describe_target(const bus::I2cTarget& target) {
  return fmt::format("at {:#04x} on {}", target.address, target.device);
}

std::string describe_wiring(const bus::Hardware& hardware) {
  if (const auto* gpio = std::get_if<bus::GpioWiring>(&hardware.wiring)) {
    return fmt::format("with {} data lines on {}", gpio->data.size(),
                       hardware.gpio_chip.empty() ? "the GPIO header" : hardware.gpio_chip);
  }
  if (const auto* backpack = std::get_if<bus::BackpackWiring>(&hardware.wiring)) {
    return fmt::format("behind the {} {}", backpack->expander->name,
                       describe_target(backpack->target));
  }
  if (const auto* native = std::get_if<bus::NativeWiring>(&hardware.wiring)) {
    return describe_target(native->target);
  }
  return "(virtual)";
}

}  // namespace

std::string describe(const bus::Hardware& hardware) {
  const panel::Module& module = hardware.module;
  return printable(fmt::format("{} {}x{} {}", module.profile->name, module.geometry.cols,
                               module.geometry.rows, describe_wiring(hardware)));
}

}  // namespace lcdctl::settings
