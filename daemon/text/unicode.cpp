#include "text/unicode.hpp"

#include <utf8proc.h>

#include <vector>

#include "protocol/encoding.hpp"

namespace lcdctl::text {
namespace {

// U+FDFA, the longest, decomposes into this many.
constexpr std::size_t kLongestDecomposition = 18;

const utf8proc_property_t& properties_of(char32_t character) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(character));
}

std::u32string normalised(std::u32string_view grapheme, int flags) {
  const auto options = static_cast<utf8proc_option_t>(flags | UTF8PROC_STABLE);
  const std::string utf8 = to_utf8(grapheme);
  std::vector<utf8proc_int32_t> buffer(grapheme.size() * kLongestDecomposition);
  const auto capacity = static_cast<utf8proc_ssize_t>(buffer.size());
  utf8proc_ssize_t size = utf8proc_decompose(reinterpret_cast<const utf8proc_uint8_t*>(utf8.data()),
                                             static_cast<utf8proc_ssize_t>(utf8.size()),
                                             buffer.data(), capacity, options);
  if (size <= 0 || size > capacity) {
    return std::u32string(grapheme);
  }
  size = utf8proc_normalize_utf32(buffer.data(), size, options);
  return {buffer.begin(), buffer.begin() + size};
}

}  // namespace

std::u32string to_code_points(std::string_view utf8) {
  std::u32string code_points;
  while (!utf8.empty()) {
    code_points += take_code_point(utf8);
  }
  return code_points;
}

std::string to_utf8(std::u32string_view code_points) {
  std::string utf8;
  for (const char32_t code_point : code_points) {
    append_utf8(utf8, code_point);
  }
  return utf8;
}

std::u32string composed(std::u32string_view grapheme) {
  return normalised(grapheme, UTF8PROC_COMPOSE);
}

std::u32string decomposed(std::u32string_view grapheme) {
  return normalised(grapheme, UTF8PROC_DECOMPOSE);
}

std::u32string simplified(std::u32string_view grapheme) {
  return normalised(grapheme, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
}

char32_t ordinary_form(char32_t character) {
  const utf8proc_property_t& properties = properties_of(character);
  if (properties.category == UTF8PROC_CATEGORY_ZS) {
    return U' ';
  }
  const int type = properties.decomp_type;
  if (type != UTF8PROC_DECOMP_TYPE_WIDE && type != UTF8PROC_DECOMP_TYPE_NARROW &&
      type != UTF8PROC_DECOMP_TYPE_FONT && type != UTF8PROC_DECOMP_TYPE_SMALL) {
    return character;
  }
  const std::u32string plain = simplified({&character, 1});
  return plain.size() == 1 ? plain[0] : character;
}

char32_t capital_of(char32_t letter) {
  return static_cast<char32_t>(utf8proc_toupper(static_cast<utf8proc_int32_t>(letter)));
}

bool is_invisible(char32_t character) { return properties_of(character).ignorable != 0; }

bool GraphemeBreaks::between(char32_t before, char32_t after) {
  return utf8proc_grapheme_break_stateful(static_cast<utf8proc_int32_t>(before),
                                          static_cast<utf8proc_int32_t>(after), &state_);
}

}  // namespace lcdctl::text
