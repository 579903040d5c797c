#include "text/typesetter.hpp"

#include <algorithm>

#include "protocol/encoding.hpp"
#include "text/pictures.hpp"
#include "text/spread.hpp"
#include "text/stand_ins.hpp"
#include "text/wishes.hpp"

namespace lcdctl::text {
namespace {

constexpr int kShortFontRows = 8;

// Without the rows that the font does not show, so that pictures which look equal are equal.
Bitmap visible_part(Bitmap picture, Font font) {
  if (font != Font::k5x10) {
    std::fill(picture.begin() + kShortFontRows, picture.end(), 0);
  }
  return picture;
}

// The character that has these dots, for the few that widgets use and ROMs may have; else 0.
char32_t character_drawn_by(const Bitmap& picture) {
  static constexpr std::pair<char32_t, Bitmap> kShapes[] = {
      {U' ', {}},
      {U'█', {31, 31, 31, 31, 31, 31, 31, 31}},
      {U'.', {0, 0, 0, 0, 0, 12, 12}},
      {U'·', {0, 0, 0, 12, 12}},
      {U'_', {0, 0, 0, 0, 0, 0, 31}},
  };
  for (const auto& [character, dots] : kShapes) {
    if (dots == visible_part(picture, Font::kNormal) && (character == U'█' || dots == picture)) {
      return character;
    }
  }
  return 0;
}

template <typename Predicate>
std::vector<Bitmap> pictures_of(std::span<const Choice> choices, Predicate wanted) {
  std::vector<Bitmap> pictures;
  for (const Choice& choice : choices) {
    if (choice.picture && wanted(choice)) {
      pictures.push_back(*choice.picture);
    }
  }
  return pictures;
}

bool any_choice(const Choice& /*choice*/) { return true; }

// Those that the last frame showed come first, so that nothing flickers; then reading order.
void grant_each(Slots& slots, const std::vector<Bitmap>& pictures) {
  for (const bool shown_before : {true, false}) {
    for (const Bitmap& picture : pictures) {
      if (slots.find(picture).has_value() == shown_before) {
        slots.grant(picture);
      }
    }
  }
}

}  // namespace

Typesetter::Typesetter(const Traits& traits) : traits_(traits), repertoire_(traits.rom) {}

ShownCells Typesetter::set(std::span<const Cell> cells, const Glyphs& glyphs, Frame& frame) {
  const std::size_t cols = traits_.cols;
  const auto visible = cells.first(std::min(cells.size(), cols * traits_.rows_in(frame.font)));
  frame.codes = blank_codes();
  slots_.begin(traits_.slots_in(frame.font));
  if (auto ascii = set_ascii(visible, glyphs, frame)) {
    slots_.load();
    frame.slots = slots_.pictures();
    return ShownCells(std::move(*ascii));
  }

  std::vector<Choice> choices = choose(visible, glyphs, frame.font, false);
  if (std::any_of(visible.begin(), visible.end(), [](const Cell& cell) { return cell.plainer; }) &&
      !slots_.grant(pictures_of(choices, any_choice))) {
    choices = choose(visible, glyphs, frame.font, true);
  }
  grant_drawn(visible, choices);
  grant_built_in(choices);
  slots_.load();
  frame.slots = slots_.pictures();

  const Rom& rom = repertoire_.rom();
  for (std::size_t first = 0; first < choices.size(); first += cols) {
    keep_numbers(std::span(choices).subspan(first, cols), rom);
  }
  keep_signs_apart(choices, rom);
  for (std::size_t row = 0; row * cols < choices.size(); ++row) {
    // The cursor marks a cell, so the cells of its row stay where they are.
    if (frame.cursor.style == CursorStyle::kOff || frame.cursor.row != static_cast<int>(row)) {
      spread_words(std::span(choices).subspan(row * cols, cols));
    }
  }

  std::vector<Shown> shown(visible.size());
  for (std::size_t i = 0; i < visible.size(); ++i) {
    const Choice& choice = choices[i];
    const auto slot = choice.picture ? slots_.find(*choice.picture) : std::nullopt;
    frame.codes[i / cols][i % cols] = slot.value_or(choice.code);
    shown[i] = {character_shown(choice, visible[choice.cell]),
                choice.capital ? Source::kStandIn
                : slot         ? choice.with_slot
                               : choice.source,
                choice.no_slot, choice.cell};
  }
  return ShownCells(std::move(shown));
}

// The short way for the usual frame, in which each cell is its own code. None for any other.
std::optional<std::string> Typesetter::set_ascii(std::span<const Cell> cells, const Glyphs& glyphs,
                                                 Frame& frame) const {
  if (!glyphs.empty() && static_cast<std::uint8_t>(glyphs.begin()->first[0]) < 0x80) {
    return std::nullopt;
  }
  std::string ascii(cells.size(), ' ');
  int row = 0;
  int col = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Cell& cell = cells[i];
    const auto code = static_cast<std::uint8_t>(cell.character[0]);
    if (cell.picture || cell.character.size() != 1 || !repertoire_.rom().has_ascii(code)) {
      return std::nullopt;
    }
    frame.codes[row][col] = code;
    ascii[i] = cell.character[0];
    if (++col == traits_.cols) {
      col = 0;
      ++row;
    }
  }
  return ascii;
}

// The best for each cell, and blanks to fill the last row.
std::vector<Choice> Typesetter::choose(std::span<const Cell> cells, const Glyphs& glyphs, Font font,
                                       bool plainer) {
  const std::size_t cols = traits_.cols;
  std::vector<Choice> choices((cells.size() + cols - 1) / cols * cols);
  for (int i = 0; i < std::ssize(choices); ++i) {
    Choice& choice = choices[i];
    if (i >= std::ssize(cells)) {
      choice.kind = Kind::kWidget;  // so that no word spreads there
    } else if (const Cell& cell = cells[i]; cell.picture) {
      const Bitmap picture = plainer ? cell.plainer.value_or(*cell.picture) : *cell.picture;
      choice = choose_for_widget(cell, visible_part(picture, font));
    } else {
      choice = {repertoire_.find(cell.character)};
      if (const auto glyph = glyphs.find(cell.character); glyph != glyphs.end()) {
        choice.picture = visible_part(glyph->second, font);
        choice.with_slot = Source::kGlyph;
      }
    }
    choice.cell = i;
  }
  return choices;
}

Choice Typesetter::choose_for_widget(const Cell& cell, const Bitmap& picture) {
  const char32_t character = character_drawn_by(picture);
  if (const auto code = character != 0 ? repertoire_.rom().code_like(character) : std::nullopt) {
    return {{U' ', Kind::kWidget, *code, Source::kWidget}, Source::kWidget};
  }
  const std::uint8_t fallback = repertoire_.find({cell.fallback}).code;
  return {{U' ', Kind::kWidget, fallback, Source::kStandIn, picture}, Source::kWidget};
}

// Big digits, then glyphs and the other widgets.
void Typesetter::grant_drawn(std::span<const Cell> cells, std::span<Choice> choices) {
  const auto face_of = [&](const Choice& choice) { return cells[choice.cell].face; };
  choices = choices.first(cells.size());
  std::map<std::uint8_t, bool> face_fits;
  for (const Cell& cell : cells) {
    if (cell.face != 0 && !face_fits.contains(cell.face)) {
      face_fits[cell.face] = slots_.grant(
          pictures_of(choices, [&](const Choice& choice) { return face_of(choice) == cell.face; }));
    }
  }
  grant_each(slots_, pictures_of(choices, [&](const Choice& choice) {
               return choice.with_slot != Source::kBuiltIn && face_of(choice) == 0;
             }));

  for (Choice& choice : choices) {
    const Cell& cell = cells[choice.cell];
    if (cell.face != 0 && !face_fits[cell.face]) {
      // A digit with a part missing can read as another.
      choice.code = repertoire_.find({cell.fallback}).code;
      choice.source = Source::kStandIn;
      choice.drop_picture();
    } else if (choice.with_slot == Source::kGlyph && choice.picture &&
               !slots_.granted(*choice.picture)) {
      choice = {repertoire_.find(cell.character), Source::kBuiltIn, choice.cell, true};
    }
  }
}

// Signs and numbers, Greek and Cyrillic words, whole Latin words, and then whatever is left.
void Typesetter::grant_built_in(std::span<Choice> choices) {
  std::vector<Wish> latin_words;
  const std::size_t cols = traits_.cols;
  for (std::size_t first = 0; first < choices.size(); first += cols) {
    for (const std::span<Choice> word : words_of(choices.subspan(first, cols))) {
      mark_units(word);
      auto accents =
          pictures_of(word, [](const Choice& choice) { return choice.kind == Kind::kLatin; });
      if (!accents.empty()) {
        const bool kept = std::all_of(accents.begin(), accents.end(),
                                      [&](const Bitmap& picture) { return slots_.find(picture); });
        const auto worth = static_cast<int>(accents.size());
        latin_words.push_back({std::move(accents), kept ? 2 * worth : worth});
      }
    }
  }
  grant_each(slots_, pictures_of(choices, [](const Choice& choice) {
               return !is_letter(choice.kind) && choice.kind != Kind::kPunctuation;
             }));
  alphabets_.choose(choices, traits_.cols, repertoire_, slots_);
  slots_.grant(best_use(slots_, latin_words).pictures);
  grant_each(slots_, pictures_of(choices, any_choice));

  for (Choice& choice : choices) {
    if (choice.picture && !slots_.granted(*choice.picture)) {
      choice.drop_picture();
    }
  }
}

std::string Typesetter::character_shown(const Choice& choice, const Cell& cell) const {
  if (choice.capital) {
    return utf8_of(choice.character);
  }
  const bool is_rom_code = cell.character >= utf8_of(kRomCodes) && !choice.picture;
  const bool is_left_out = cell.plainer && !choice.picture && choice.code == ' ';
  return choice.stands_in() || is_rom_code || is_left_out ? rom_character(choice.code)
                                                          : cell.character;
}

std::string Typesetter::rom_character(std::uint8_t code) const {
  return utf8_of(repertoire_.rom().character_at(code));
}

Bitmap Typesetter::dots(std::uint8_t code, const Frame& frame) const {
  if (code < kMaxSlots) {
    return frame.slots[code];
  }
  const char32_t character = repertoire_.rom().character_at(code);
  return built_in_picture({&character, 1}).value_or(Bitmap{});
}

}  // namespace lcdctl::text
