#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lcdctl::client {

inline constexpr int kTabColumns = 8;

// One row of a terminal. It is as long as what was written, and may run past the display's edge.
class TerminalLine {
 public:
  int size() const { return static_cast<int>(cells_.size()); }
  // At most `most` code points, a tab counting eight. Erased cells at the end are left out.
  std::string text(int most) const;

  // One character a cell.
  void write_ascii(int col, std::string_view text);
  // Empty text is the right half of a wide character.
  void write(int col, std::string_view character);
  // Adds an accent, or the next part of an emoji, to the character that covers `col`.
  void extend(int col, std::string_view mark);

  // Blanks the cells from `from` up to `to`.
  void erase(int from, int to);
  void cut(int size);
  void insert_blanks(int col, int count);
  void remove(int col, int count);

  // Between these two, the line is written anew; what is left of the old text at its end then goes.
  void begin_again() { written_to_ = 0; }
  void finish() { cut(written_to_); }

  // Gives each tab the blank cells that it stands for, and returns where `col` went.
  int expand_tabs(int col);

 private:
  struct Cell {
    // A flood makes millions of blanks, and this is far quicker than a string made from " ".
    Cell() { text += ' '; }
    explicit Cell(std::string_view character) : text(character), written(true) {}

    std::string text;
    bool written = false;
  };

  void split_wide_at(int col);

  std::vector<Cell> cells_;
  int written_to_ = 0;
};

}  // namespace lcdctl::client
