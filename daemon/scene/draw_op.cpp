#include "scene/draw_op.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <deque>

#include "protocol/limits.hpp"
#include "protocol/refusal.hpp"
#include "scene/big_text.hpp"
#include "scene/layout.hpp"

namespace lcdctl::scene {
namespace {

void check_row_length(std::size_t characters) {
  if (characters > limits::kRowCharacters) {
    throw Refusal(ErrorCode::kTooLarge,
                  fmt::format("{} characters in one row are past the limit of {}; shorten the text",
                              characters, limits::kRowCharacters));
  }
}

std::vector<std::string> row_cells(std::string_view utf8) {
  std::vector<std::string> cells = text::split_cells(utf8);
  check_row_length(cells.size());
  return cells;
}

Line first_cells(std::span<const std::string> cells, std::size_t most) {
  const std::span<const std::string> kept = cells.first(std::min(cells.size(), most));
  Line line(kept);
  const auto lost = std::ranges::find_if(cells.subspan(kept.size()),
                                         [](const std::string& cell) { return cell != " "; });
  if (!line.has_spelling() || lost == cells.end()) {
    return line;
  }
  // A spelling may push only text that is cut anyway, so one cell past the edge stays to say so.
  std::vector<std::string> marked(kept.begin(), kept.end());
  marked.push_back(*lost);
  return Line(marked);
}

Words* words_at(std::vector<Item>& items, const Area& area) {
  const auto found =
      std::find_if(items.begin(), items.end(), [&](const Item& item) { return item.area == area; });
  return found == items.end() ? nullptr : std::get_if<Words>(&found->content);
}

// Whether two lines are one text at two moments: they differ in numbers and signs, and in no more
// than the three letters of a unit.
bool similar(const Line& one, const Line& other) {
  const auto letters_of = [](std::string letters) {
    std::erase_if(letters,
                  [](unsigned char byte) { return byte < 0x80 && std::isalpha(byte) == 0; });
    return letters;
  };
  const std::string before = letters_of(one.packed());
  const std::string after = letters_of(other.packed());
  const auto [from, to] = std::ranges::mismatch(before, after);
  const auto [from_end, to_end] = std::mismatch(before.rbegin(), std::reverse_iterator(from),
                                                after.rbegin(), std::reverse_iterator(to));
  return from_end.base() - from <= 3 && to_end.base() - to <= 3;
}

struct OpRunner : DrawContext {
  Drawing& drawing;
  const Effects& effects;
  Outcome& outcome;

  // With its effects. A field that blinked there before keeps its rhythm.
  Item field(const Area& area, decltype(Item::content) content) const {
    Item item{area, std::move(content)};
    if (effects.stale > Duration::zero()) {
      item.stale_at = now + effects.stale;
    }
    if (effects.blink) {
      const auto old = std::ranges::find(drawing.items, area, &Item::area);
      item.blinks_since = old != drawing.items.end() ? old->blinks_since.value_or(age) : age;
    }
    return item;
  }

  void check_index(std::string_view name, std::optional<int> index, int count) const {
    if (index && (*index < 0 || *index >= count)) {
      throw Refusal(ErrorCode::kBadRequest,
                    fmt::format("{0} {1} is outside this {2}x{3} display ({0}s 0-{4})", name,
                                *index, traits.cols, traits.rows, count - 1));
    }
  }

  void check_extent(std::string_view name, std::optional<int> extent, int most) const {
    if (extent && (*extent < 1 || *extent > most)) {
      throw Refusal(ErrorCode::kBadRequest,
                    fmt::format("{} {} does not fit there on this {}x{} display (1-{} would)", name,
                                *extent, traits.cols, traits.rows, most));
    }
  }

  Area area_of(const Place& place) const {
    check_index("row", place.row, traits.rows);
    check_index("col", place.col, traits.cols);
    const Area area{place.row.value_or(0), place.col.value_or(0), place.width.value_or(0),
                    place.height.value_or(1)};
    check_extent("width", place.width, traits.cols - area.col);
    check_extent("height", place.height, traits.rows - area.row);
    return area;
  }

  // One for each row from the area's down, as far as the text goes.
  std::deque<Words> rows_of(const PutText& put, const Area& area) {
    const std::size_t room = std::min(area.end(), traits.cols) - area.col;
    const bool paged = put.overflow == Overflow::kPage;
    const std::size_t most = paged ? kMostPagedRows : traits.rows - area.row;
    const bool scrolls = put.overflow == Overflow::kScroll;
    std::deque<Words> rows;
    const auto add = [&](std::span<const std::string> cells, bool continued) {
      if (rows.size() == most) {
        ++outcome.lines_cut;
        if (!put.tail) {
          return;
        }
        rows.pop_front();
      }
      rows.push_back({first_cells(cells, scrolls ? cells.size() : area.end() - area.col), put.align,
                      scrolls ? put.speed : 0, scrolls ? age : Duration{}, continued});
    };
    for (const std::string& line : put.lines) {
      const std::vector<std::string> cells = row_cells(line);
      if (put.overflow != Overflow::kWrap && !paged) {
        add(cells, false);
        continue;
      }
      for (const auto part : wrap(cells, room, has_glyph)) {
        add(part, part.data() != cells.data());
      }
    }
    if (!rows.empty()) {
      rows.front().continued = false;
    }
    return rows;
  }

  void check_marquees(int row) const {
    std::size_t characters = 0;
    std::size_t bytes = 0;
    for (const Item& item : drawing.items) {
      const auto* words = std::get_if<Words>(&item.content);
      if (words != nullptr && words->speed > 0 && item.area.row == row) {
        characters += words->line.size();
        bytes += words->line.packed().size();
      }
    }
    check_row_length(characters);
    // Piles of combining marks could make it five times this.
    if (bytes > limits::kLineBytes) {
      throw Refusal(ErrorCode::kTooLarge,
                    "the row's scrolling text is past the limit of 64 KiB; shorten it");
    }
  }

  // The same number of rows again, such as a list whose numbers change, stays on its page.
  Item paged_field(const PutText& put, Area area, std::deque<Words> rows) const {
    area.height = traits.rows - area.row;
    Pages pages{{}, put.align, put.page_time, age};
    std::ranges::transform(rows, std::back_inserter(pages.rows), &Words::line);
    std::size_t all_rows = rows.size();
    for (const Item& item : drawing.items) {
      const auto* old = std::get_if<Pages>(&item.content);
      if (old && item.area == area && old->rows.size() == rows.size() &&
          similar(old->rows[0], pages.rows[0])) {
        pages.since = old->since;
      }
      all_rows += old && item.area != area ? old->rows.size() : 0;
    }
    if (all_rows > 2 * kMostPagedRows) {
      throw Refusal(ErrorCode::kTooLarge,
                    fmt::format("this screen's pages are past the limit of {} rows; clear it first",
                                2 * kMostPagedRows));
    }
    return field(area, std::move(pages));
  }

  std::vector<Item> fields_of(const PutText& put, Area area) {
    std::deque<Words> rows = rows_of(put, area);
    if (std::ssize(rows) > traits.rows - area.row) {
      return {paged_field(put, area, std::move(rows))};
    }
    std::vector<Item> fields;
    fields.reserve(rows.size());
    for (Words& words : rows) {
      const Words* old = words_at(drawing.items, area);
      if (old && words.speed > 0 && old->speed == words.speed && similar(old->line, words.line)) {
        words.since = age - into_lap(*old, age, has_glyph);
      }
      fields.push_back(field(area, std::move(words)));
      ++area.row;
    }
    return fields;
  }

  void operator()(const PutText& put) {
    Area area = area_of(put.place);
    std::vector<Item> rows = fields_of(put, area);
    if (!put.place.row && !put.place.col && !put.place.width) {
      drawing.cover();
      drawing.shift = 0;
    }
    // Pages that were here go as a whole, like the wrapped rows below.
    for (Item& item : drawing.items) {
      if (std::holds_alternative<Pages>(item.content) && !rows.empty() &&
          Area{item.area.row, item.area.col, item.area.width} == area) {
        item.content = Words{};
      }
    }
    drawing.items.reserve(drawing.items.size() + rows.size());
    for (Item& row : rows) {
      drawing.put(std::move(row));
      check_marquees(area.row++);
    }
    // What the replaced text had wrapped onto further rows goes with it, but not what lies on top.
    for (; !rows.empty() && area.row < traits.rows; ++area.row) {
      Words* old = words_at(drawing.items, area);
      if (!old || !old->continued) {
        break;
      }
      *old = {};
    }
  }

  void operator()(const Write& write) {
    area_of(write.place);
    Cursor& cursor = drawing.cursor;
    const int row_start = write.rtl ? traits.cols - 1 : 0;
    cursor.col = write.place.col.value_or(write.place.row ? row_start : cursor.col);
    cursor.row = write.place.row.value_or(cursor.row);

    std::vector<std::string> cells = row_cells(write.text);
    const int size = static_cast<int>(cells.size());
    const int left = write.rtl ? cursor.col - size + 1 : cursor.col;
    if (write.rtl) {
      std::reverse(cells.begin(), cells.end());
    }
    const int col = std::max(left, 0);
    if (const int width = std::min(left + size, kRing) - col; width > 0) {
      drawing.put(
          {{cursor.row, col, width}, Words{Line(std::span(cells).subspan(col - left, width))}});
    }
    cursor.col = std::clamp(cursor.col + (write.rtl ? -size : size), -1, kRing);
  }

  void operator()(const SetCursor& set) {
    area_of(set.place);
    Cursor& cursor = drawing.cursor;
    cursor = {set.place.row.value_or(cursor.row), set.place.col.value_or(cursor.col),
              set.style.value_or(cursor.style)};
  }

  void operator()(const Clear& clear) {
    if (clear.row) {
      drawing.put({area_of({clear.row}), Words{}});
    } else {
      drawing.items.clear();
      (*this)(Home{});
    }
    std::erase_if(drawing.covered_graphs, [&](const Item& graph) {
      const int row = clear.row.value_or(graph.area.row);
      return row >= graph.area.row && row < graph.area.row + graph.area.height;
    });
  }

  void operator()(const Home& /*home*/) {
    drawing.cursor.row = drawing.cursor.col = drawing.shift = 0;
  }

  void operator()(const Shift& shift) {
    drawing.shift = (drawing.shift + shift.by % kRing + kRing) % kRing;
  }

  void operator()(const PutBar& put) { drawing.put(field(area_of(put.place), Bar{put.percent})); }

  void operator()(const FeedGraph& feed) {
    Area area = area_of(feed.place);
    Graph graph;
    const auto is_here = [&](const Item& item) {
      return item.area.row == area.row && item.area.col == area.col &&
             std::holds_alternative<Graph>(item.content);
    };
    for (std::vector<Item>* items : {&drawing.covered_graphs, &drawing.items}) {
      if (const auto old = std::ranges::find_if(*items, is_here); old != items->end()) {
        graph = std::get<Graph>(old->content);
        area.width = feed.place.width.value_or(old->area.width);
        area.height = feed.place.height.value_or(old->area.height);
        // Blanks stay behind, for a graph that shrinks.
        old->content = Words{};
      }
    }
    std::erase_if(drawing.covered_graphs,
                  [](const Item& item) { return !std::holds_alternative<Graph>(item.content); });
    graph.auto_max = feed.auto_max || (graph.auto_max && !feed.max);
    graph.min = feed.min.value_or(graph.min);
    graph.max = feed.max.value_or(graph.max);
    if (!graph.auto_max && graph.min >= graph.max) {
      throw Refusal(
          ErrorCode::kBadRequest,
          fmt::format("the graph's min {} must be below its max {}", graph.min, graph.max));
    }
    std::vector<double> values = feed.replaces ? std::vector<double>() : graph.values;
    values.insert(values.end(), feed.values.begin(), feed.values.end());
    graph.values.assign(values.end() - std::min<std::ptrdiff_t>(std::ssize(values), kRing),
                        values.end());
    drawing.put(field(area, std::move(graph)));
  }

  void operator()(const PutBig& put) {
    Area area = area_of(put.place);
    area.height = put.place.height.value_or(traits.rows - area.row);
    const std::size_t room = std::min(area.end(), traits.cols) - area.col;
    std::vector<std::string> cells = row_cells(put.text);
    while (cells.size() > room && cells.back() == " ") {
      cells.pop_back();
    }
    if (const std::size_t size = Line(cells).spelled(limits::kRowCharacters, has_glyph).size();
        size > room) {
      outcome.warning = fmt::format(
          "{} characters do not fit in {} cells, so the last cell shows \">\"; shorten the text",
          size, room);
    }
    drawing.put(field(area, BigText{Line(marked_if_cut(cells, kRing)), put.align}));
  }
};

}  // namespace

void draw(Drawing& drawing, const Draw& change, const DrawContext& context, Outcome& outcome) {
  std::visit(OpRunner{context, drawing, change.effects, outcome}, change.op);
}

}  // namespace lcdctl::scene
