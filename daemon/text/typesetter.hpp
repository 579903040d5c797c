#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frame/frame.hpp"
#include "frame/traits.hpp"
#include "text/alphabets.hpp"
#include "text/cell.hpp"
#include "text/choice.hpp"
#include "text/repertoire.hpp"
#include "text/slots.hpp"

namespace lcdctl::text {

// The users' pictures, by the cell's character as split_cells gives it.
using Glyphs = std::map<std::string, Bitmap, std::less<>>;

// How one cell came out.
struct Shown {
  std::string character;  // what a reader sees: the one asked for, unless it had to degrade
  Source source = Source::kRom;
  bool no_slot = false;  // more slots would have shown it better
  int cell = 0;  // the one that was asked for: another of its row, if a word was spelled out
};

// How a frame's cells came out. The usual frame, all ASCII, needs no record of each.
class ShownCells {
 public:
  ShownCells() = default;
  explicit ShownCells(std::string ascii) : ascii_(std::move(ascii)) {}
  explicit ShownCells(std::vector<Shown> cells) : cells_(std::move(cells)) {}

  int size() const { return static_cast<int>(ascii_.size() + cells_.size()); }
  Shown operator[](int cell) const {
    return cells_.empty() ? Shown{.character = {ascii_[cell]}, .cell = cell} : cells_[cell];
  }

 private:
  std::string ascii_;
  std::vector<Shown> cells_;
};

// Chooses a code for every cell, and lends the slots, which it remembers from frame to frame.
class Typesetter {
 public:
  // Throws std::invalid_argument unless the ROM is one of rom_names().
  explicit Typesetter(const Traits& traits);

  // Fills in the frame's codes and slots for its font. `cells` and the result run row by row,
  // traits.cols to a row.
  ShownCells set(std::span<const Cell> cells, const Glyphs& glyphs, Frame& frame);

  // The character that the ROM has at a code, or U+FFFD.
  std::string rom_character(std::uint8_t code) const;
  // The dots that a code shows in this frame. Those of a ROM character are our drawing of it.
  Bitmap dots(std::uint8_t code, const Frame& frame) const;

 private:
  std::optional<std::string> set_ascii(std::span<const Cell> cells, const Glyphs& glyphs,
                                       Frame& frame) const;
  std::vector<Choice> choose(std::span<const Cell> cells, const Glyphs& glyphs, Font font,
                             bool plainer);
  Choice choose_for_widget(const Cell& cell, const Bitmap& picture);
  void grant_drawn(std::span<const Cell> cells, std::span<Choice> choices);
  void grant_built_in(std::span<Choice> choices);
  std::string character_shown(const Choice& choice, const Cell& cell) const;

  Traits traits_;
  Repertoire repertoire_;
  Slots slots_;
  Alphabets alphabets_;
};

}  // namespace lcdctl::text
