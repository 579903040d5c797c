// The GPIO character device's second interface, which libgpiod 2 uses.

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "gpio.hpp"

namespace lcdctl::standin {
namespace {

int chip_ioctl(const Descriptor& file, unsigned long request, void* argument) {
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: {
      const Chip& chip = board().chips[file.device];
      auto& info = *static_cast<gpiochip_info*>(argument);
      std::snprintf(info.name, sizeof info.name, "gpiochip%d", file.device);
      std::copy(chip.label.begin(), chip.label.end(), info.label);
      info.lines = chip.line_count;
      return 0;
    }
    case GPIO_V2_GET_LINEINFO_IOCTL:
      return gpio::describe(file.device, *static_cast<gpio_v2_line_info*>(argument));
    case GPIO_V2_GET_LINE_IOCTL: {
      auto& wanted = *static_cast<gpio_v2_line_request*>(argument);
      wanted.fd = gpio::request(file.device, wanted, false);
      return std::min(wanted.fd, 0);
    }
    default:
      return gpio::ioctl_v1(file, request, argument);
  }
}

}  // namespace

int gpio_ioctl(const Descriptor& file, unsigned long request, void* argument) {
  const Lock lock;
  if (file.kind == Kind::kChip) {
    return chip_ioctl(file, request, argument);
  }
  switch (request) {
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
      return gpio::configure(file, *static_cast<gpio_v2_line_config*>(argument));
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      return gpio::set(file, *static_cast<gpio_v2_line_values*>(argument));
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      return gpio::get(file, *static_cast<gpio_v2_line_values*>(argument));
    default:
      return gpio::ioctl_v1(file, request, argument);
  }
}

}  // namespace lcdctl::standin
