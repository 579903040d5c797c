#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// What this folder needs of utf8proc.
namespace lcdctl::text {

std::u32string to_code_points(std::string_view utf8);
std::string to_utf8(std::u32string_view code_points);

// NFC, NFD and NFKD. Their time grows with the square of a run of marks: give them one grapheme.
std::u32string composed(std::u32string_view grapheme);
std::u32string decomposed(std::u32string_view grapheme);
std::u32string simplified(std::u32string_view grapheme);

// The ordinary form of a wide, narrow or styled character, or of any space; else the character.
char32_t ordinary_form(char32_t character);

char32_t capital_of(char32_t letter);

// Takes no room and changes no picture here: a direction mark, a soft hyphen, a variation selector.
bool is_invisible(char32_t character);

// Finds grapheme boundaries when given each pair of neighbours in turn.
class GraphemeBreaks {
 public:
  bool between(char32_t before, char32_t after);

 private:
  std::int32_t state_ = 0;
};

}  // namespace lcdctl::text
