#include "protocol/refusal.hpp"

#include <array>

namespace lcdctl {

std::string_view name_of(ErrorCode code) {
  static constexpr std::array<std::string_view, 8> kNames{
      "bad_json",    "bad_request", "unknown_command", "not_found",
      "unsupported", "too_large",   "limit",           "display_offline"};
  return kNames.at(static_cast<std::size_t>(code));
}

std::string quote(std::string_view utf8) {
  constexpr std::size_t kMostBytes = 64;
  std::string quoted = "\"";
  for (std::size_t i = 0; i < utf8.size(); ++i) {
    const auto byte = static_cast<unsigned char>(utf8[i]);
    if (i >= kMostBytes && (byte & 0xC0) != 0x80) {
      quoted += "...";
      break;
    }
    const bool c1_control =
        byte == 0xC2 && i + 1 < utf8.size() && static_cast<unsigned char>(utf8[i + 1]) < 0xA0;
    quoted += byte < 0x20 || byte == 0x7F || c1_control ? '?' : utf8[i];
    i += c1_control ? 1 : 0;
  }
  return quoted + '"';
}

}  // namespace lcdctl
