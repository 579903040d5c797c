#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lcdctl::scene {

// A run of cells that takes little more memory than its UTF-8. Each code point is a cell, except
// that U+001F, which no text holds, joins the code points of one cell.
class Line {
 public:
  Line() = default;
  explicit Line(std::span<const std::string> cells);
  // None unless `packed` is what packed() could have given.
  static std::optional<Line> unpack(std::string_view packed);

  int size() const { return size_; }
  bool blank() const { return packed_.find_first_not_of(' ') == std::string::npos; }
  const std::string& packed() const { return packed_; }
  // Up to `count` cells, starting with number `first`.
  std::vector<std::string> cells(int first, int count) const;

  bool operator==(const Line&) const = default;

 private:
  std::string packed_;
  int size_ = 0;
};

// Breaks at spaces, and inside a word only if it is longer than `width`. Gives at least one line.
std::vector<std::span<const std::string>> wrap(std::span<const std::string> cells,
                                               std::size_t width);

}  // namespace lcdctl::scene
