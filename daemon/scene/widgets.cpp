#include "scene/widgets.hpp"

#include <algorithm>
#include <array>

namespace lcdctl::scene {
namespace {

constexpr std::uint8_t kAllDots = 0x1F;

// The 5x10 font's extra rows repeat the eighth, so that a shape still reaches the cell's foot.
text::Cell shape(std::string_view character, char fallback,
                 const std::array<std::uint8_t, kCellDotsHigh>& rows) {
  Bitmap picture{};
  picture.fill(rows.back());
  std::copy(rows.begin(), rows.end(), picture.begin());
  return {std::string(character), picture, fallback};
}

text::Cell strokes(bool top, bool bottom) {
  if (!top && !bottom) {
    return {};
  }
  const std::uint8_t upper = top ? kAllDots : 0;
  const std::uint8_t lower = bottom ? kAllDots : 0;
  const std::array<std::uint8_t, kCellDotsHigh> rows{upper, upper, 0, 0, 0, 0, lower, lower};
  if (top && bottom) {
    return shape("═", '=', rows);
  }
  return top ? shape("▔", '-', rows) : shape("▂", '_', rows);
}

// The lit segments of a seven-segment digit, by their usual letters.
std::string_view segments_of(std::string_view character) {
  static constexpr std::array<std::string_view, 10> kDigits{
      "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"};
  if (character.size() == 1 && character[0] >= '0' && character[0] <= '9') {
    return kDigits[character[0] - '0'];
  }
  return character == "-" ? "g" : "";
}

std::vector<text::Cell> segment_row(std::string_view segments, int row, int height) {
  const auto lit = [&](char segment) { return segments.find(segment) != std::string_view::npos; };
  const int upper_rows = height / 2;
  const bool upper = row < upper_rows;
  const text::Cell across = strokes(
      row == 0 && lit('a'), (row == upper_rows - 1 && lit('g')) || (row == height - 1 && lit('d')));
  const text::Cell upright = bar_cell(kCellDotsWide);
  return {lit(upper ? 'f' : 'e') ? upright : across, across,
          lit(upper ? 'b' : 'c') ? upright : across};
}

}  // namespace

text::Cell bar_cell(int dots) {
  static constexpr std::array<std::string_view, kCellDotsWide> kNames{"▎", "▍", "▋", "▊", "█"};
  if (dots <= 0) {
    return {};
  }
  dots = std::min(dots, kCellDotsWide);
  std::array<std::uint8_t, kCellDotsHigh> rows{};
  rows.fill(kAllDots & ~(kAllDots >> dots));
  return shape(kNames[dots - 1], dots * 2 > kCellDotsWide ? '#' : '|', rows);
}

text::Cell column_cell(int dots) {
  static constexpr std::array<std::string_view, kCellDotsHigh> kNames{"▁", "▂", "▃", "▄",
                                                                      "▅", "▆", "▇", "█"};
  static constexpr std::string_view kFallbacks = "__--==##";
  if (dots <= 0) {
    return {};
  }
  dots = std::min(dots, kCellDotsHigh);
  std::array<std::uint8_t, kCellDotsHigh> rows{};
  std::fill(rows.end() - dots, rows.end(), kAllDots);
  return shape(kNames[dots - 1], kFallbacks[dots - 1], rows);
}

std::vector<std::vector<text::Cell>> big_character(std::string_view character, int height) {
  std::vector<std::vector<text::Cell>> rows(height, std::vector<text::Cell>(1));
  const std::string_view segments = segments_of(character);
  if (height > 1 && !segments.empty()) {
    for (int row = 0; row < height; ++row) {
      rows[row] = segment_row(segments, row, height);
    }
  } else if (height > 1 && character == ":") {
    rows[height / 2 - 1][0] = rows[height / 2][0] = shape("•", '.', {0, 0, 0, 14, 14, 14, 0, 0});
  } else if (height > 1 && character == ".") {
    rows.back()[0] = strokes(false, true);
  } else if (height > 0) {
    rows.back()[0].character = character;
  }
  return rows;
}

}  // namespace lcdctl::scene
