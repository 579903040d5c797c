#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lcdctl::text {

// A file of the folder data/, as built into the program.
struct DataFile {
  std::string_view path;
  std::string_view content;

  // Without folder and extension.
  std::string_view name() const;
  // All but empty lines and comments.
  std::vector<std::string_view> lines() const;
  // The same, each line as the characters that it lists.
  std::vector<std::u32string> lists() const;
};

// The files whose path starts so, in alphabetical order.
std::vector<DataFile> data_files(std::string_view prefix);

}  // namespace lcdctl::text
