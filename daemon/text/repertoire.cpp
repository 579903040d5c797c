#include "text/repertoire.hpp"

#include "text/likeness.hpp"
#include "text/pictures.hpp"
#include "text/unicode.hpp"

namespace lcdctl::text {
namespace {

constexpr std::size_t kRememberedRenderings = 512;
constexpr int kStandInSteps = 3;
constexpr char32_t kStrikeThrough = 0x338;

// The letter without its marks; katakana for hiragana; 2 for ², but not 1 for ½ or ⑩.
char32_t base_letter(std::u32string_view grapheme) {
  const std::u32string parts = decomposed(grapheme);
  if (parts.back() == kStrikeThrough) {
    return grapheme[0];  // ≠ must not become =
  }
  const char32_t first = parts[0];
  if (first >= U'ぁ' && first <= U'ゖ') {
    return first + (U'ァ' - U'ぁ');
  }
  const std::u32string plain = simplified({&first, 1});
  return plain.size() == 1 ? plain[0] : first;
}

std::optional<std::uint8_t> code_of_same_letter(const Rom& rom, char32_t letter) {
  if (const auto code = rom.code_like(letter)) {
    return code;
  }
  // Many Greek and Cyrillic capitals look Latin, and some ROMs have only the capitals.
  return letter >= 0x370 && letter < 0x530 ? rom.code_like(capital_of(letter)) : std::nullopt;
}

std::optional<std::uint8_t> code_of_stand_in(const Rom& rom, char32_t character) {
  for (int step = 0; step < kStandInSteps && character != 0; ++step) {
    character = stand_in_for(character);
    if (const auto code = rom.code_of(character)) {
      return code;
    }
  }
  return std::nullopt;
}

Rendering render(const Rom& rom, std::u32string_view grapheme) {
  if (grapheme.empty()) {
    return {' ', Source::kRom};
  }
  if (grapheme.size() == 1) {
    if (const auto code = rom.code_of(grapheme[0])) {
      return {*code, Source::kRom};
    }
    if (const auto code = rom.code_like(grapheme[0])) {
      return {*code, Source::kLookAlike};
    }
  }
  const std::optional<Bitmap> picture = built_in_picture(grapheme);
  const char32_t letter = base_letter(grapheme);
  if (const auto code = code_of_same_letter(rom, letter)) {
    return {*code, Source::kStandIn, true, picture};
  }
  if (const auto code = code_of_stand_in(rom, letter)) {
    return {*code, Source::kStandIn, false, picture};
  }
  return {'?', Source::kUnknown, false, picture};
}

}  // namespace

Rendering Repertoire::find(const std::string& character) {
  if (character.size() == 1) {
    if (const auto code = rom_.code_of(static_cast<std::uint8_t>(character[0]))) {
      return {*code, Source::kRom};
    }
  }
  if (const auto found = known_.find(character); found != known_.end()) {
    return found->second;
  }
  if (known_.size() == kRememberedRenderings) {
    known_.clear();
  }
  return known_[character] = render(rom_, to_code_points(character));
}

}  // namespace lcdctl::text
