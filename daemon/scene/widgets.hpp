#pragma once

#include <string_view>
#include <vector>

#include "text/cell.hpp"

namespace lcdctl::scene {

inline constexpr int kCellDotsWide = 5;
inline constexpr int kCellDotsHigh = 8;

// A cell filled from the left, or from the bottom. `dots` is clamped to what one cell holds.
text::Cell bar_cell(int dots);
text::Cell column_cell(int dots);

// One character `height` rows tall, as [row][col]. Digits and '-' are three cells wide, and ':' and
// '.' one; any other character has its usual size on the bottom row. All of them together need
// four slots, and a fifth where the ROM has no full block.
std::vector<std::vector<text::Cell>> big_character(std::string_view character, int height);

}  // namespace lcdctl::scene
