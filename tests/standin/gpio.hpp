#pragma once

#include <linux/gpio.h>

#include <span>

#include "devices.hpp"

// What the two versions of the GPIO interface share, in the second one's terms. The caller holds
// the Lock. Bit N of a mask or of values is the request's Nth line.
namespace lcdctl::standin::gpio {

int describe(int chip, gpio_v2_line_info& info);
// Returns the new file descriptor.
int request(int chip, const gpio_v2_line_request& wanted, bool version_one);
int configure(const Descriptor& file, const gpio_v2_line_config& config);
int set(const Descriptor& file, const gpio_v2_line_values& values);
int get(const Descriptor& file, gpio_v2_line_values& values);

int ioctl_v1(const Descriptor& file, unsigned long request, void* argument);

}  // namespace lcdctl::standin::gpio
