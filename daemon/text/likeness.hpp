#pragma once

#include <string>

namespace lcdctl::text {

// The character itself, then those that look the same in five dots by eight.
std::u32string look_alikes(char32_t character);

// A different character that a reader can take for this one, or 0.
char32_t stand_in_for(char32_t character);

}  // namespace lcdctl::text
