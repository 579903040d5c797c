#pragma once

#include <filesystem>
#include <string_view>

namespace lcdctl::service {

// A Pi's power may go at any moment, so the file is whole on the card before it takes the name.
// Throws std::system_error.
void write_durably(const std::filesystem::path& file, std::string_view text);

}  // namespace lcdctl::service
