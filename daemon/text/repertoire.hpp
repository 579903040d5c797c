#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "protocol/bitmap.hpp"
#include "text/rom.hpp"

namespace lcdctl::text {

enum class Source : std::uint8_t {
  kGlyph,
  kWidget,
  kRom,
  kLookAlike,
  kBuiltIn,
  kStandIn,
  kUnknown
};

// The ways to show one character with one ROM.
struct Rendering {
  std::uint8_t code = '?';           // the best that needs no slot
  Source source = Source::kUnknown;  // of that code: kRom, kLookAlike, kStandIn or kUnknown
  bool same_letter = false;          // the stand-in has only lost its accent or changed its case
  std::optional<Bitmap> picture;     // a built-in one, if it is better than the code
};

// Finds renderings, and remembers a bounded number of them.
class Repertoire {
 public:
  explicit Repertoire(std::string_view rom) : rom_(rom) {}

  // `character` is one cell as split_cells gives it.
  Rendering find(const std::string& character);
  const Rom& rom() const { return rom_; }

 private:
  Rom rom_;
  std::map<std::string, Rendering> known_;
};

}  // namespace lcdctl::text
