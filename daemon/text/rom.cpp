#include "text/rom.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "protocol/encoding.hpp"
#include "text/data_files.hpp"
#include "text/likeness.hpp"
#include "text/unicode.hpp"

namespace lcdctl::text {

std::span<const std::string_view> rom_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> found;
    for (const DataFile& file : data_files("roms/")) {
      found.push_back(file.name());
    }
    return found;
  }();
  return names;
}

Rom::Rom(std::string_view name) {
  const std::vector<DataFile> files = data_files("roms/" + std::string(name) + ".tsv");
  if (files.empty()) {
    throw std::invalid_argument("there is no ROM called " + printable(name));
  }
  for (const std::string_view line : files[0].lines()) {
    if (line.starts_with("0x")) {
      const auto code = std::stoul(std::string(line.substr(0, 4)), nullptr, 16);
      const auto character =
          std::stoul(std::string(line.substr(line.find("U+") + 2, 6)), nullptr, 16);
      characters_.at(code) = character;
      ordinary_forms_.at(code) = ordinary_form(character);
    }
  }
}

std::optional<std::uint8_t> Rom::code_of(char32_t character) const {
  if (is_control(character)) {
    return std::nullopt;
  }
  if (character < 0x80 && characters_[character] == character) {
    return character;
  }
  for (const auto* table : {&characters_, &ordinary_forms_}) {
    const auto found = std::find(table->begin(), table->end(), character);
    if (found != table->end()) {
      return found - table->begin();
    }
  }
  return std::nullopt;
}

std::optional<std::uint8_t> Rom::code_like(char32_t character) const {
  for (const char32_t alike : look_alikes(character)) {
    if (const auto code = code_of(alike)) {
      return code;
    }
  }
  return std::nullopt;
}

char32_t Rom::character_at(std::uint8_t code) const {
  return characters_[code] != 0 ? characters_[code] : kReplacementCharacter;
}

}  // namespace lcdctl::text
