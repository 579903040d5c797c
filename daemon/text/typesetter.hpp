#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "panel/frame.hpp"
#include "panel/traits.hpp"
#include "text/cell.hpp"

namespace lcdctl::text {

// The users' pictures, by the cell's character as split_cells gives it.
using Glyphs = std::map<std::string, Bitmap, std::less<>>;

enum class Source : std::uint8_t {
  kGlyph,
  kWidget,
  kRom,
  kLookAlike,
  kBuiltIn,
  kStandIn,
  kUnknown
};

// How one cell came out.
struct Shown {
  std::string character;  // what a reader sees: the one asked for, unless it had to degrade
  Source source = Source::kRom;
};

std::span<const std::string_view> rom_names();

// Chooses a code for every cell, and lends the slots, which it remembers from frame to frame.
class Typesetter {
 public:
  explicit Typesetter(const panel::Traits& traits);

  // Fills in the frame's codes and slots for its font. `cells` and the result run row by row,
  // traits.cols to a row.
  std::vector<Shown> set(std::span<const Cell> cells, const Glyphs& glyphs, panel::Frame& frame);

  // The character that the ROM has at a code, or U+FFFD.
  std::string rom_character(std::uint8_t code) const;
  // The dots that a code shows in this frame.
  Bitmap dots(std::uint8_t code, const panel::Frame& frame) const;
};

}  // namespace lcdctl::text
