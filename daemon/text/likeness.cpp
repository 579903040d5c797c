#include "text/likeness.hpp"

#include <vector>

#include "text/data_files.hpp"
#include "text/unicode.hpp"

namespace lcdctl::text {

std::u32string look_alikes(char32_t character) {
  static const std::vector<std::u32string> groups = data_files("look_alikes").at(0).lists();
  const char32_t ordinary = ordinary_form(character);
  std::u32string alike = {character, ordinary};
  for (const std::u32string& group : groups) {
    if (group.find(character) != std::u32string::npos ||
        group.find(ordinary) != std::u32string::npos) {
      alike += group;
    }
  }
  return alike;
}

char32_t stand_in_for(char32_t character) {
  static const std::vector<std::u32string> lists = data_files("stand_ins").at(0).lists();
  for (const char32_t alike : look_alikes(character)) {
    for (const std::u32string& list : lists) {
      if (list.find(alike, 1) != std::u32string::npos) {
        return list[0];
      }
    }
  }
  return 0;
}

}  // namespace lcdctl::text
