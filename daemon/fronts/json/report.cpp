#include "json/report.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "protocol/encoding.hpp"
#include "protocol/refusal.hpp"
#include "protocol/requests.hpp"

namespace lcdctl::json {
namespace {

std::size_t dot_rows(Font font) { return font == Font::k5x10 ? 11 : 8; }

// Reads a frame's codes back as characters, by way of what was intended.
class FrameText {
 public:
  FrameText(const core::Display& display, const Frame& frame) : display_(display), frame_(frame) {}

  // Whether the cell shows just what was posted last.
  bool as_intended(int row, int col) const {
    return row < display_.view().picture.rows && shows(frame_.codes[row][col], row, col);
  }

  std::string character(int row, int col) const {
    const int cols = display_.view().picture.cols;
    const std::uint8_t code = frame_.codes[row][col];
    if (as_intended(row, col)) {
      return display_.shown()[row * cols + col].character;
    }
    if (code >= kMaxSlots) {
      return display_.typesetter().rom_character(code);
    }
    // The glass may be a frame behind, with the same picture elsewhere.
    for (int i = 0; i < display_.shown().size(); ++i) {
      if (shows(code, i / cols, i % cols)) {
        return display_.shown()[i].character;
      }
    }
    for (const auto& glyph : display_.scene().glyphs()) {
      if (same_dots(frame_.slots[code], glyph.second)) {
        return glyph.first;
      }
    }
    return utf8_of(kReplacementCharacter);
  }

 private:
  bool same_dots(const Bitmap& one, const Bitmap& other) const {
    return std::equal(one.begin(), one.begin() + dot_rows(frame_.font), other.begin());
  }

  // Whether `code` looks like what was posted at that place.
  bool shows(std::uint8_t code, int row, int col) const {
    const Frame& posted = display_.view().frame;
    const std::uint8_t meant = posted.codes[row][col];
    if (code < kMaxSlots && meant < kMaxSlots) {
      return same_dots(frame_.slots[code], posted.slots[meant]);
    }
    return code == meant;
  }

  const core::Display& display_;
  const Frame& frame_;
};

// Empty if the cell shows its own character or picture.
std::string_view substitution(const text::Shown& shown) {
  switch (shown.source) {
    case text::Source::kLookAlike:
      return "look_alike";
    case text::Source::kUnknown:
      return "unknown";
    case text::Source::kStandIn:
      return "stand_in";
    default:
      return shown.no_slot ? "stand_in" : "";
  }
}

std::vector<Message> substitutions(const core::Display& display, const FrameText& reader) {
  std::vector<Message> list;
  const scene::Picture& picture = display.view().picture;
  for (int i = 0; i < display.shown().size(); ++i) {
    const text::Shown shown = display.shown()[i];
    const int row = i / picture.cols;
    const int col = i % picture.cols;
    if (const auto how = substitution(shown); !how.empty() && reader.as_intended(row, col)) {
      const std::uint8_t code = display.view().frame.codes[row][col];
      list.emplace_back()
          .add("row", row)
          .add("col", col)
          .add("char", picture.cells[shown.cell].character)
          .add("shown",
               code < kMaxSlots ? shown.character : display.typesetter().rom_character(code))
          .add("how", how)
          .add("no_slot", shown.no_slot);
    }
  }
  return list;
}

// As [row][col], of what `describe` makes of each visible cell's code.
template <typename Describe>
nlohmann::json grid_of(const Traits& traits, const Frame& frame, Describe describe) {
  nlohmann::json grid;
  for (int row = 0; row < traits.rows_in(frame.font); ++row) {
    for (int col = 0; col < traits.cols; ++col) {
      grid[row].push_back(describe(frame.codes[row][col]));
    }
  }
  return grid;
}

std::vector<std::string_view> features_of(const Traits& traits) {
  std::vector<std::string_view> features{traits.light ? "backlight" : "",
                                         traits.colour ? "colour" : "",
                                         traits.max_contrast > 0 ? "contrast" : "",
                                         traits.icons ? "icons" : "",
                                         traits.font_5x10 ? "5x10" : "",
                                         traits.double_height ? "double" : "",
                                         traits.dims ? "brightness" : ""};
  std::erase(features, "");
  return features;
}

Message status_of(const core::Display& display) {
  const Traits& traits = display.scene().traits();
  const OutputStatus status = display.output().status();
  const std::optional<std::string> outage = display.outage();
  Message counters;
  for (const auto& [name, count] : status.counters) {
    counters.add(name, count);
  }
  Message message;
  message.add("name", display.name())
      .add("size", fmt::format("{}x{}", traits.cols, traits.rows))
      .add("cols", traits.cols)
      .add("rows", traits.rows)
      .add("module", status.module)
      .add("rom", traits.rom)
      .add("bus", status.bus)
      .add("device", status.device)
      .add("online", !outage);
  if (outage) {
    message.add("reason", *outage);
  }
  const Frame& frame = display.view().frame;
  message.add("power", frame.on).add("backlight", frame.light.on);
  if (traits.dims) {
    message.add("brightness", frame.light.brightness);
  }
  return message.add("scheduling", status.scheduling)
      .add("pacing", status.pacing)
      .add("upkeep_period", status.upkeep_period)
      .add("slowdown", status.slowdown)
      .add("keys", status.keys)
      .add("features", features_of(traits))
      .add("slots", traits.slots)
      .add("max_contrast", traits.max_contrast)
      .add("screen", name_or_null(display.view().screen))
      .add("screens", display.scene().contents().screens.size())
      .add("rotation", to_seconds(display.scene().options().rotation))
      .add("glyphs", display.scene().glyphs().size())
      .add("notes", status.notes)
      .add_object("counters", counters);
}

}  // namespace

nlohmann::json name_or_null(std::string_view name) {
  return name.empty() ? nlohmann::json() : nlohmann::json(name);
}

std::vector<Message> glyphs_of(const core::Display& display) {
  std::vector<Message> list;
  for (const auto& [character, picture] : display.scene().glyphs()) {
    std::vector<int> rows(picture.begin(), picture.end());
    while (rows.size() > dot_rows(Font::kNormal) && rows.back() == 0) {
      rows.pop_back();
    }
    const bool a_clients = display.scene().contents().glyphs.contains(character);
    list.emplace_back()
        .add("char", character)
        .add("rows", rows)
        .add("from", a_clients ? "client" : "configuration");
  }
  return list;
}

Message cursor_message(const Cursor& cursor) {
  return Message()
      .add("row", cursor.row)
      .add("col", cursor.col)
      .add("style", word_for(cursor.style, "cursor", "style"));
}

void add_picture(Message& message, const core::Display& display, const std::optional<Frame>& glass,
                 const core::Show& show) {
  const Traits& traits = display.scene().traits();
  const Frame& posted = display.view().frame;
  const Frame& frame = glass ? *glass : posted;
  const FrameText reader(display, frame);
  std::vector<std::string> rows(traits.rows_in(frame.font));
  for (int row = 0; row < std::ssize(rows); ++row) {
    for (int col = 0; col < traits.cols; ++col) {
      rows[row] += reader.character(row, col);
    }
  }
  // The controller's address counter rests anywhere while the cursor is off.
  const bool cursor_shows = frame.cursor.style != CursorStyle::kOff;
  const Cursor cursor = cursor_shows ? frame.cursor : Cursor{posted.cursor.row, posted.cursor.col};

  message.add("display", display.name())
      .add("cols", traits.cols)
      .add("rows", rows)
      .add("screen", name_or_null(display.view().screen))
      .add_object("cursor", cursor_message(cursor))
      .add("power", frame.on)
      .add("backlight", frame.light.on)
      .add("font", word_for(frame.font, "font", "name"));
  if (const Colour& colour = frame.light.colour; traits.colour) {
    message.add("colour", {colour.red, colour.green, colour.blue});
  }
  if (traits.dims) {
    message.add("brightness", posted.light.brightness);
  }
  if (traits.max_contrast > 0) {
    message.add("contrast", frame.contrast);
  }
  if (traits.icons) {
    message.add("icons", frame.icons);
  }
  message.add("source", glass ? "controller" : "intended")
      .add_list("substituted", substitutions(display, reader));
  if (show.dots || show.read_back) {
    message.add("codes", grid_of(traits, frame, [](std::uint8_t code) { return code; }));
  }
  if (show.dots) {
    message.add("dots", grid_of(traits, frame, [&](std::uint8_t code) {
                  const Bitmap dots = display.typesetter().dots(code, frame);
                  return std::vector<int>(dots.begin(), dots.begin() + dot_rows(frame.font));
                }));
  }
}

void add_status(Message& message, const std::vector<core::Display*>& displays,
                std::size_t connections) {
  std::vector<Message> list;
  for (core::Display* display : displays) {
    display->catch_up();
    list.push_back(status_of(*display));
  }
  message.add("version", LCDCTL_VERSION)
      .add("protocol", kProtocolNumber)
      .add("pid", getpid())
      .add("connections", connections)
      .add_list("displays", list);
}

std::vector<Message> screens_of(core::Display& display, Time now) {
  display.catch_up();
  std::vector<const scene::Screens::value_type*> entries;
  for (const auto& entry : display.scene().contents().screens) {
    entries.push_back(&entry);
  }
  std::stable_sort(entries.begin(), entries.end(), [](const auto* one, const auto* other) {
    return one->second.priority > other->second.priority;
  });
  std::vector<Message> list;
  for (const auto* entry : entries) {
    const scene::Screen& screen = entry->second;
    list.emplace_back()
        .add("name", entry->first)
        .add("priority", screen.priority)
        .add("visible", entry->first == display.view().screen)
        .add("empty", screen.empty)
        .add("tied", screen.tied());
    if (screen.ttl > Duration::zero()) {
      list.back()
          .add("ttl", to_seconds(screen.ttl))
          .add("expires_in", std::max(0.0, to_seconds(screen.expires - now)));
    }
  }
  return list;
}

}  // namespace lcdctl::json
