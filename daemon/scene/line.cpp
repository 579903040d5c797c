#include "scene/line.hpp"

#include <algorithm>

#include "protocol/encoding.hpp"

namespace lcdctl::scene {
namespace {

constexpr char kJoin = '\x1F';

bool continues_code_point(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

}  // namespace

Line::Line(std::span<const std::string> cells) : size_(static_cast<int>(cells.size())) {
  packed_.reserve(cells.size());
  for (const std::string& cell : cells) {
    for (std::size_t i = 0; i < cell.size(); ++i) {
      if (i > 0 && !continues_code_point(cell[i])) {
        packed_ += kJoin;
      }
      packed_ += cell[i];
    }
  }
}

std::optional<Line> Line::unpack(std::string_view packed) {
  Line line;
  bool after_character = false;
  bool joined = false;
  while (!packed.empty()) {
    const char32_t code_point = take_code_point(packed);
    const bool joins = code_point == kJoin;
    if (joins ? !after_character : is_control(code_point)) {
      return std::nullopt;
    }
    line.size_ += joins || joined ? 0 : 1;
    joined = joins;
    after_character = !joins;
    append_utf8(line.packed_, code_point);
  }
  return joined ? std::nullopt : std::optional(line);
}

std::vector<std::string> Line::cells(int first, int count) const {
  std::vector<std::string> found;
  found.reserve(std::max(0, std::min(count, size_ - first)));
  int index = -1;
  char previous = 0;
  for (const char byte : packed_) {
    if (byte != kJoin && previous != kJoin && !continues_code_point(byte)) {
      if (++index >= first + count) {
        break;
      }
      if (index >= first) {
        found.emplace_back();
      }
    }
    if (index >= first && byte != kJoin) {
      found.back() += byte;
    }
    previous = byte;
  }
  return found;
}

std::vector<std::span<const std::string>> wrap(std::span<const std::string> cells,
                                               std::size_t width) {
  std::vector<std::span<const std::string>> lines;
  do {
    std::size_t end = cells.size();
    if (end > width) {
      end = width;
      while (end > 0 && (cells[end] != " " || cells[end - 1] == " ")) {
        --end;
      }
      end = end == 0 ? width : end;
    }
    lines.push_back(cells.first(end));
    while (end < cells.size() && cells[end] == " ") {
      ++end;
    }
    cells = cells.subspan(end);
  } while (!cells.empty());
  return lines;
}

}  // namespace lcdctl::scene
