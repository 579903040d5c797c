#include "scene/drawing.hpp"

#include <algorithm>
#include <array>

#include "scene/layout.hpp"

namespace lcdctl::scene {
namespace {

// The item on top at each cell of the rings, or null.
using Tops = std::array<std::array<const Item*, kRing>, kMaxRows>;

Tops tops_of(const std::vector<Item>& items) {
  Tops tops{};
  for (const Item& item : items) {
    const Area& area = item.area;
    for (int row = area.row; row < area.row + area.height; ++row) {
      std::fill(tops[row].begin() + area.col, tops[row].begin() + area.end(), &item);
    }
  }
  return tops;
}

bool overlap(const Area& one, const Area& other) {
  return one.row < other.row + other.height && other.row < one.row + one.height &&
         one.col < other.end() && other.col < one.end();
}

bool is_on_top_anywhere(const Item& item, const Tops& tops) {
  const Area& area = item.area;
  return std::any_of(tops.begin() + area.row, tops.begin() + area.row + area.height,
                     [&](const auto& row) {
                       return std::count(row.begin() + area.col, row.begin() + area.end(), &item);
                     });
}

void remember_graphs(std::span<Item> leaving, std::vector<Item>& covered) {
  for (Item& item : leaving) {
    if (std::holds_alternative<Graph>(item.content)) {
      std::erase_if(covered, [&](const Item& old) {
        return old.area.row == item.area.row && old.area.col == item.area.col;
      });
      covered.push_back({item.area, std::move(item.content)});
    }
  }
}

void blink(Patch& patch, Duration passed) {
  no_later_than(patch.lasts, kBlinkPhase - passed % kBlinkPhase);
  if (passed / kBlinkPhase % 2 == 1) {
    patch.cells = Picture(patch.cells.cols, patch.cells.rows);
  }
}

}  // namespace

void Drawing::put(Item item) {
  const bool covers_any =
      std::ranges::any_of(items, [&](const Item& old) { return overlap(old.area, item.area); });
  items.push_back(std::move(item));
  if (!covers_any) {
    return;
  }
  const Tops tops = tops_of(items);
  auto kept = items.begin();
  for (Item& each : items) {
    if (is_on_top_anywhere(each, tops)) {
      std::swap(*kept++, each);
    }
  }
  remember_graphs({kept, items.end()}, covered_graphs);
  items.erase(kept, items.end());
}

void Drawing::cover() {
  remember_graphs(items, covered_graphs);
  items.clear();
}

std::optional<Time> Drawing::go_stale(Time now) {
  std::optional<Time> next;
  for (Item& item : items) {
    item.stale = item.stale_at && *item.stale_at <= now;
    if (item.stale_at && !item.stale) {
      no_later_than(next, *item.stale_at);
    }
  }
  return next;
}

bool Drawing::empty(int cols) const {
  if (cursor.style != CursorStyle::kOff) {
    return false;
  }
  std::optional<Tops> tops;  // the last item usually settles it
  return std::all_of(items.rbegin(), items.rend(), [&](const Item& item) {
    const auto* words = std::get_if<Words>(&item.content);
    if (words == nullptr || words->line.blank()) {
      return words != nullptr;
    }
    if (words->speed > 0 || &item == &items.back()) {
      return false;
    }
    if (!tops) {
      tops = tops_of(items);
    }
    const Patch patch = lay_out(item, cols, {}, [](const std::string&) { return false; });
    for (int col = item.area.col; col < item.area.end(); ++col) {
      if ((*tops)[item.area.row][col] == &item &&
          patch.cells.at(0, col - item.area.col).character != " ") {
        return false;
      }
    }
    return true;
  });
}

std::optional<Duration> Drawing::paint(Picture& picture, Duration age,
                                       const text::HasGlyph& has_glyph) const {
  std::optional<Duration> lasts;
  const Tops tops = tops_of(items);
  for (const Item& item : items) {
    const Area& area = item.area;
    Patch patch = lay_out(item, picture.cols, age, has_glyph);
    if (item.blinks_since && !item.stale) {
      blink(patch, age - *item.blinks_since);
    }
    const int end = shift == 0 ? std::min(area.end(), picture.cols) : area.end();
    for (int row = area.row; row < std::min(area.row + area.height, picture.rows); ++row) {
      for (int col = area.col; col < end; ++col) {
        const int seen_at = (col - shift + kRing) % kRing;
        if (tops[row][col] != &item || seen_at >= picture.cols) {
          continue;
        }
        picture.at(row, seen_at) = std::move(patch.cells.at(row - area.row, col - area.col));
        if (patch.lasts) {
          no_later_than(lasts, *patch.lasts);
        }
      }
    }
  }
  if (cursor.col >= 0 && cursor.col < kRing) {
    picture.cursor = {cursor.row, (cursor.col - shift + kRing) % kRing, cursor.style};
  }
  return lasts;
}

}  // namespace lcdctl::scene
