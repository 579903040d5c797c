// The GPIO character device's first interface, which libgpiod 1.6 uses, in terms of the second.

#include <algorithm>
#include <cerrno>

#include "gpio.hpp"

namespace lcdctl::standin::gpio {
namespace {

struct Flag {
  std::uint32_t in_request;
  std::uint32_t in_info;
  std::uint64_t in_version_two;
};

constexpr Flag kFlags[] = {
    {0, GPIOLINE_FLAG_KERNEL, GPIO_V2_LINE_FLAG_USED},
    {GPIOHANDLE_REQUEST_INPUT, 0, GPIO_V2_LINE_FLAG_INPUT},
    {GPIOHANDLE_REQUEST_OUTPUT, GPIOLINE_FLAG_IS_OUT, GPIO_V2_LINE_FLAG_OUTPUT},
    {GPIOHANDLE_REQUEST_ACTIVE_LOW, GPIOLINE_FLAG_ACTIVE_LOW, GPIO_V2_LINE_FLAG_ACTIVE_LOW},
    {GPIOHANDLE_REQUEST_BIAS_PULL_UP, GPIOLINE_FLAG_BIAS_PULL_UP, GPIO_V2_LINE_FLAG_BIAS_PULL_UP},
};

constexpr std::uint64_t kAllLines = ~std::uint64_t{0};

std::uint64_t packed(std::span<const std::uint8_t, GPIOHANDLES_MAX> values) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    bits |= std::uint64_t{values[i] != 0} << i;
  }
  return bits;
}

gpio_v2_line_config config_of(std::uint32_t flags, std::uint64_t values) {
  gpio_v2_line_config config{};
  for (const auto& flag : kFlags) {
    config.flags |= flags & flag.in_request ? flag.in_version_two : 0;
  }
  config.num_attrs = 1;
  config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
  config.attrs[0].attr.values = values;
  config.attrs[0].mask = kAllLines;
  return config;
}

int describe_v1(int chip, gpioline_info& info) {
  gpio_v2_line_info full{.offset = info.line_offset};
  const int result = describe(chip, full);
  info.flags = 0;
  for (const auto& flag : kFlags) {
    info.flags |= full.flags & flag.in_version_two ? flag.in_info : 0;
  }
  std::copy_n(full.name, GPIO_MAX_NAME_SIZE, info.name);
  std::copy_n(full.consumer, GPIO_MAX_NAME_SIZE, info.consumer);
  return result;
}

int request_handle(int chip, gpiohandle_request& handle) {
  gpio_v2_line_request wanted{.config = config_of(handle.flags, packed(handle.default_values)),
                              .num_lines = handle.lines};
  std::copy_n(handle.lineoffsets, GPIOHANDLES_MAX, wanted.offsets);
  std::copy_n(handle.consumer_label, GPIO_MAX_NAME_SIZE, wanted.consumer);
  handle.fd = request(chip, wanted, true);
  return std::min(handle.fd, 0);
}

int request_events(int chip, gpioevent_request& events) {
  gpio_v2_line_request wanted{.offsets = {events.lineoffset},
                              .config = config_of(events.handleflags | GPIOHANDLE_REQUEST_INPUT, 0),
                              .num_lines = 1};
  if (events.eventflags & GPIOEVENT_REQUEST_RISING_EDGE) {
    wanted.config.flags |= GPIO_V2_LINE_FLAG_EDGE_RISING;
  }
  if (events.eventflags & GPIOEVENT_REQUEST_FALLING_EDGE) {
    wanted.config.flags |= GPIO_V2_LINE_FLAG_EDGE_FALLING;
  }
  std::copy_n(events.consumer_label, GPIO_MAX_NAME_SIZE, wanted.consumer);
  events.fd = request(chip, wanted, true);
  return std::min(events.fd, 0);
}

int get_v1(const Descriptor& file, gpiohandle_data& data) {
  gpio_v2_line_values values{0, kAllLines};
  const int result = get(file, values);
  for (unsigned i = 0; i < GPIOHANDLES_MAX; ++i) {
    data.values[i] = values.bits >> i & 1;
  }
  return result;
}

}  // namespace

int ioctl_v1(const Descriptor& file, unsigned long request, void* argument) {
  if (file.kind == Kind::kChip) {
    switch (request) {
      case GPIO_GET_LINEINFO_IOCTL:
        return describe_v1(file.device, *static_cast<gpioline_info*>(argument));
      case GPIO_GET_LINEHANDLE_IOCTL:
        return request_handle(file.device, *static_cast<gpiohandle_request*>(argument));
      case GPIO_GET_LINEEVENT_IOCTL:
        return request_events(file.device, *static_cast<gpioevent_request*>(argument));
      default:
        return -EINVAL;
    }
  }
  switch (request) {
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
      return set(file, {packed(static_cast<gpiohandle_data*>(argument)->values), kAllLines});
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
      return get_v1(file, *static_cast<gpiohandle_data*>(argument));
    case GPIOHANDLE_SET_CONFIG_IOCTL: {
      const auto& config = *static_cast<gpiohandle_config*>(argument);
      return configure(file, config_of(config.flags, packed(config.default_values)));
    }
    default:
      return -EINVAL;
  }
}

}  // namespace lcdctl::standin::gpio
