#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/bitmap.hpp"

namespace lcdctl {

// One printable line with cause and cure. For a file it starts "line N: ".
class GlyphArtError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct NamedGlyph {
  std::string character;  // UTF-8, not normalised; empty for the one picture of a nameless file
  Bitmap rows{};
  bool operator==(const NamedGlyph&) const = default;
};

// "U+E000" as UTF-8; anything else as it stands. Throws for a number that is no character.
std::string parse_character_name(std::string_view name);

// One picture of up to eleven rows, parted by commas or white space. A row is five of `#` and `.`,
// hexadecimal (0a, 0x0A) or binary (01010, 0b01010, B01010). Throws GlyphArtError.
Bitmap parse_glyph_rows(std::string_view rows);

// A file, in any encoding that Decoder takes. A line of names heads the pictures drawn side by side
// under it; a file with one picture needs no name. Throws GlyphArtError.
//
//   # A comment starts with "# ".
//   ♥     U+E000
//   .#.#. ..#..
//   ##### .###.
std::vector<NamedGlyph> parse_glyph_file(std::string_view bytes);

}  // namespace lcdctl
