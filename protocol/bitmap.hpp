#pragma once

#include <array>
#include <cstdint>

namespace lcdctl {

// One cell's dots, top row first; bit 4 is the leftmost dot. The 5x8 font uses the first eight
// rows and the 5x10 font all eleven, the last being the cursor's.
using Bitmap = std::array<std::uint8_t, 11>;

}  // namespace lcdctl
