#include "cli/terminal_line.hpp"

#include <algorithm>

namespace lcdctl::client {
namespace {

// The longest emoji has 35. A pile of accents is cut here.
constexpr std::size_t kCellBytes = 64;

}  // namespace

std::string TerminalLine::text(int most) const {
  auto end = cells_.end();
  while (end != cells_.begin() && !std::prev(end)->written) {
    --end;
  }
  std::string utf8;
  for (auto cell = cells_.begin(); cell != end && most > 0; ++cell) {
    utf8 += cell->text;
    for (const char byte : cell->text) {
      most -= byte == '\t' ? kTabColumns : (byte & 0xC0) == 0x80 ? 0 : 1;
    }
  }
  return utf8;
}

void TerminalLine::write_ascii(int col, std::string_view text) {
  const int end = col + static_cast<int>(text.size());
  if (col < size()) {
    erase(col, end);
  }
  cells_.resize(std::max(size(), end));
  written_to_ = std::max(written_to_, end);
  for (const char letter : text) {
    Cell& cell = cells_[col++];
    cell.text[0] = letter;  // over a blank, which is much quicker than a new string
    cell.written = true;
  }
}

void TerminalLine::write(int col, std::string_view character) {
  erase(col, col + 1);
  cells_.resize(std::max(size(), col + 1));
  cells_[col] = Cell(character);
  written_to_ = std::max(written_to_, col + 1);
}

void TerminalLine::extend(int col, std::string_view mark) {
  if (col >= size()) {
    return;
  }
  Cell& cell = cells_[col > 0 && cells_[col].text.empty() ? col - 1 : col];
  if (cell.text.size() + mark.size() <= kCellBytes) {
    cell.text += mark;
  }
}

void TerminalLine::erase(int from, int to) {
  split_wide_at(from);
  split_wide_at(to);
  std::fill(cells_.begin() + std::min(from, size()), cells_.begin() + std::min(to, size()), Cell{});
}

void TerminalLine::cut(int size) {
  split_wide_at(size);
  cells_.resize(std::min(this->size(), size));
  written_to_ = std::min(written_to_, size);
}

void TerminalLine::insert_blanks(int col, int count) {
  if (col < size()) {
    split_wide_at(col);
    cells_.insert(cells_.begin() + col, count, Cell{});
  }
}

void TerminalLine::remove(int col, int count) {
  erase(col, col + count);
  cells_.erase(cells_.begin() + std::min(col, size()),
               cells_.begin() + std::min(col + count, size()));
}

int TerminalLine::expand_tabs(int col) {
  for (int at = 0; at < size(); ++at) {
    if (cells_[at].text.starts_with('\t')) {
      const int more = kTabColumns - 1 - at % kTabColumns;
      cells_[at] = {};
      insert_blanks(at, more);
      col += col > at ? more : 0;
    }
  }
  return col;
}

// Half of a wide character cannot stay.
void TerminalLine::split_wide_at(int col) {
  if (col > 0 && col < size() && cells_[col].text.empty()) {
    cells_[col - 1] = cells_[col] = {};
  }
}

}  // namespace lcdctl::client
