#include "text/data_files.hpp"

#include <algorithm>
#include <iterator>

#include "protocol/glyph_art.hpp"
#include "text/unicode.hpp"

namespace lcdctl::text {
namespace {

constexpr DataFile kDataFiles[] = {
#include "data_files.inc"
};

std::vector<std::string_view> parts_between(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(separator), text.size());
    if (end > 0) {
      parts.push_back(text.substr(0, end));
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

}  // namespace

std::string_view DataFile::name() const {
  const std::string_view file = path.substr(path.rfind('/') + 1);
  return file.substr(0, file.find('.'));
}

std::vector<std::string_view> DataFile::lines() const {
  std::vector<std::string_view> all = parts_between(content, '\n');
  std::erase_if(all, [](std::string_view line) { return line.starts_with("# "); });
  return all;
}

std::vector<std::u32string> DataFile::lists() const {
  std::vector<std::u32string> all;
  for (const std::string_view line : lines()) {
    std::u32string& list = all.emplace_back();
    for (const std::string_view word : parts_between(line, ' ')) {
      list += to_code_points(parse_character_name(word));
    }
  }
  return all;
}

std::vector<DataFile> data_files(std::string_view prefix) {
  std::vector<DataFile> files;
  std::copy_if(std::begin(kDataFiles), std::end(kDataFiles), std::back_inserter(files),
               [&](const DataFile& file) { return file.path.starts_with(prefix); });
  return files;
}

}  // namespace lcdctl::text
