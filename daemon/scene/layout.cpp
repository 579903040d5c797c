#include "scene/layout.hpp"

#include <algorithm>
#include <cmath>

#include "protocol/limits.hpp"
#include "scene/big_text.hpp"
#include "scene/widgets.hpp"

namespace lcdctl::scene {
namespace {

constexpr Duration kMarqueeRest = std::chrono::seconds(1);
constexpr int kMarqueeGap = 3;

int indent(Align align, int size, int room) {
  const int spare = std::max(0, room - size);
  return align == Align::kRight ? spare : align == Align::kCenter ? spare / 2 : 0;
}

Duration lap_time(const Words& words, const Line& shown) {
  return kMarqueeRest + (shown.size() + kMarqueeGap - 1) * from_seconds(1 / words.speed);
}

struct Layout {
  Patch& patch;
  int room;  // the cells of a row that are on the display
  Duration age;
  const text::HasGlyph& has_glyph;

  void place(std::vector<std::string> characters, int col, int row = 0) const {
    for (std::string& character : characters) {
      patch.cells.at(row, col++).character = std::move(character);
    }
  }

  void place(const Line& line, int count, int col) const {
    if (!line.is_ascii()) {
      place(line.cells(0, count), col);
      return;
    }
    for (const char letter : std::string_view(line.packed()).substr(0, count)) {
      patch.cells.at(0, col++).character[0] = letter;  // over a blank, which needs no new string
    }
  }

  void scroll(const Words& words, const Line& line) const {
    const Duration step = from_seconds(1 / words.speed);
    const int length = line.size() + kMarqueeGap;
    const Duration into = (age - words.since) % lap_time(words, line);
    const int first = into < kMarqueeRest ? 0 : 1 + static_cast<int>((into - kMarqueeRest) / step);
    patch.lasts = kMarqueeRest + first * step - into;
    place(line.cells(first, room), 0);
    if (const int again_at = length - first; again_at < room) {
      place(line.cells(0, room - again_at), again_at);
    }
  }

  void operator()(const Words& words) const {
    const Line line =
        words.line.spelled(words.speed > 0 ? limits::kRowCharacters : room, has_glyph);
    if (words.speed > 0 && room > 0 && line.size() > room) {
      scroll(words, line);
    } else {
      place(line, patch.cells.cols, indent(words.align, line.size(), room));
    }
  }

  void operator()(const Pages& pages) const {
    const std::size_t height = patch.cells.rows;
    const std::size_t count = std::max<std::size_t>(1, (pages.rows.size() + height - 1) / height);
    const std::size_t first = (age - pages.since) / pages.each % count * height;
    patch.lasts = pages.each - (age - pages.since) % pages.each;
    for (std::size_t row = 0; row < height && first + row < pages.rows.size(); ++row) {
      const Line line = pages.rows[first + row].spelled(room, has_glyph);
      place(line.cells(0, room), indent(pages.align, line.size(), room), static_cast<int>(row));
    }
  }

  void operator()(const Bar& bar) const {
    const auto dots = static_cast<int>(std::lround(bar.percent * room * kCellDotsWide / 100));
    for (int col = 0; col < room; ++col) {
      patch.cells.at(0, col) = bar_cell(dots - col * kCellDotsWide);
    }
  }

  void operator()(const Graph& graph) const {
    const int height = patch.cells.rows;
    auto value = graph.values.rbegin();
    double top = graph.max;
    if (const auto in_view = std::min<std::ptrdiff_t>(room, std::ssize(graph.values));
        graph.auto_max && in_view > 0) {
      top = std::max(graph.min, *std::max_element(value, value + in_view));
    }
    for (int col = room - 1; col >= 0 && value != graph.values.rend(); --col, ++value) {
      const double part = top > graph.min
                              ? (std::clamp(*value, graph.min, top) - graph.min) / (top - graph.min)
                              : 0;
      const auto dots = static_cast<int>(std::lround(part * height * kCellDotsHigh));
      for (int row = 0; row < height; ++row) {
        patch.cells.at(row, col) = column_cell(dots - (height - 1 - row) * kCellDotsHigh);
      }
    }
  }

  void operator()(const BigText& big) const {
    const Line line = big.line.spelled(limits::kRowCharacters, has_glyph);
    Picture cells = lay_out_big(line.cells(0, line.size()), room, patch.cells.rows);
    const int left = indent(big.align, cells.cols, room);
    for (int row = 0; row < cells.rows; ++row) {
      for (int col = 0; col < cells.cols; ++col) {
        patch.cells.at(row, left + col) = std::move(cells.at(row, col));
      }
    }
  }
};

// Dashes as wide as the text was, and for anything else as wide as the field.
void dash_out(Patch& patch, const Item& item, int room) {
  int first = 0;
  int end = room;
  if (std::holds_alternative<Words>(item.content) ||
      std::holds_alternative<BigText>(item.content)) {
    std::swap(first, end);
    for (int i = 0; i < std::ssize(patch.cells.cells); ++i) {
      if (patch.cells.cells[i] != text::Cell{}) {
        first = std::min(first, i % patch.cells.cols);
        end = std::max(end, i % patch.cells.cols + 1);
      }
    }
    // One dash would read as the minus of what follows.
    if (end - first == 1) {
      first = std::max(0, std::min(first, room - 2));
      end = std::max(end, std::min(first + 2, room));
    }
  }
  patch = {Picture(patch.cells.cols, patch.cells.rows)};
  for (int col = first; col < end; ++col) {
    patch.cells.at((patch.cells.rows - 1) / 2, col).character = "-";
  }
}

}  // namespace

Duration into_lap(const Words& words, Duration age, const text::HasGlyph& has_glyph) {
  return (age - words.since) %
         lap_time(words, words.line.spelled(limits::kRowCharacters, has_glyph));
}

Patch lay_out(const Item& item, int cols, Duration age, const text::HasGlyph& has_glyph) {
  const Area& area = item.area;
  Patch patch{Picture(area.end() - area.col, area.height)};
  const int room = std::max(0, std::min(area.end(), cols) - area.col);
  const auto* words = std::get_if<Words>(&item.content);
  std::visit(Layout{patch, room, item.stale && words != nullptr ? words->since : age, has_glyph},
             item.content);
  if (item.stale) {
    dash_out(patch, item, room);
  }
  return patch;
}

}  // namespace lcdctl::scene
