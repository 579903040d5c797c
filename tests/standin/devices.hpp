#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>

#include "board.hpp"

// The devices' side of the hooks. Each call returns what the kernel's would: a failure is -errno.
namespace lcdctl::standin {

enum class Kind : std::uint8_t { kOther, kAdapter, kChip, kLines };

// What one of this process's file descriptors stands for.
struct Descriptor {
  std::atomic<Kind> kind = Kind::kOther;
  int device = 0;  // the adapter's or chip's number
  std::uint8_t address = 0;
  unsigned line_count = 0;
  std::array<std::uint8_t, 64> lines{};
};

// Null for a number outside the table.
Descriptor* descriptor(int fd);

int i2c_ioctl(Descriptor& file, unsigned long request, void* argument);
int i2c_read_or_write(const Descriptor& file, bool read, void* bytes, std::size_t size);

int gpio_ioctl(const Descriptor& file, unsigned long request, void* argument);
void gpio_release(const Descriptor& file);

}  // namespace lcdctl::standin
