#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "text/spelling.hpp"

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
  bool is_ascii() const { return std::ssize(packed_) == size_; }
  const std::string& packed() const { return packed_; }
  // Up to `count` cells, starting with number `first`.
  std::vector<std::string> cells(int first, int count) const;
  // As it is shown, with ﬁ as fi. That is left to the painting, since a glyph for ﬁ may yet come.
  Line spelled(std::size_t room, const text::HasGlyph& has_glyph) const;
  bool has_spelling() const { return has_spelling_; }

  bool operator==(const Line&) const = default;

 private:
  std::string packed_;
  int size_ = 0;
  bool has_spelling_ = false;
};

// Breaks at spaces, and inside a word only if it is longer than `width`. Gives at least one line.
std::vector<std::span<const std::string>> wrap(std::span<const std::string> cells,
                                               std::size_t width, const text::HasGlyph& has_glyph);

}  // namespace lcdctl::scene
