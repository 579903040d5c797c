#pragma once

#include <cstddef>

namespace lcdctl::limits {

inline constexpr std::size_t kLineBytes = 64 * 1024;
inline constexpr std::size_t kJsonDepth = 16;
inline constexpr std::size_t kConnections = 256;
inline constexpr std::size_t kScreens = 256;
inline constexpr std::size_t kGlyphs = 1024;
inline constexpr std::size_t kRowCharacters = 4096;

}  // namespace lcdctl::limits
