#include "protocol/glyph_art.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "protocol/encoding.hpp"

namespace lcdctl {
namespace {

using ArtWords = std::vector<std::string_view>;

constexpr std::size_t kArtWidth = 5;
constexpr std::size_t kArtHeight = std::tuple_size_v<Bitmap>;

std::string cite_art(std::string_view word) { return '"' + printable(word.substr(0, 24)) + '"'; }

ArtWords art_words(std::string_view text, std::string_view separators) {
  ArtWords words;
  for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const auto end = text.find_first_of(separators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

std::optional<std::uint32_t> art_number(std::string_view digits, int base) {
  std::uint32_t number = 0;
  const char* const end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, number, base);
  return result.ec == std::errc() && result.ptr == end ? std::optional(number) : std::nullopt;
}

// Also a mistyped row, so that it is reported as one and not taken for a name.
bool is_meant_as_art(std::string_view word) {
  return word.size() > 1 && word.find_first_of("#.") != std::string_view::npos &&
         word.find("\u20E3") == std::string_view::npos;  // the keycap emoji for #
}

std::uint8_t drawn_row(std::string_view word) {
  if (word.size() != kArtWidth || word.find_first_not_of("#.") != std::string_view::npos) {
    throw GlyphArtError(cite_art(word) + " is not a row of dots; draw five of # and . as in .###.");
  }
  std::uint8_t row = 0;
  for (const char dot : word) {
    row = row << 1 | (dot == '#' ? 1 : 0);
  }
  return row;
}

std::uint8_t numbered_row(std::string_view word) {
  std::optional<std::uint32_t> row;
  if (word.starts_with("0x") || word.starts_with("0X")) {
    row = art_number(word.substr(2), 16);
  } else if (word.size() <= 2) {
    row = art_number(word, 16);
  } else if (word.starts_with("0b") || word.starts_with('B')) {
    row = art_number(word.substr(word[0] == 'B' ? 1 : 2), 2);
  } else if (word.size() >= kArtWidth) {
    row = art_number(word, 2);
  }
  if (!row || *row >= 1U << kArtWidth) {
    throw GlyphArtError(cite_art(word) +
                        " is not a row of dots; give hexadecimal 00 to 1f, or five of # and .");
  }
  return static_cast<std::uint8_t>(*row);
}

void check_art_height(std::size_t rows) {
  if (rows > kArtHeight) {
    throw GlyphArtError("the picture has too many rows; give 8, or up to 11 for the 5x10 font");
  }
}

class GlyphFileReader {
 public:
  void read_line(std::string_view line) {
    const ArtWords words = art_words(line, " \t");
    if (words.empty() || words[0] == "#") {
      return;
    }
    if (std::any_of(words.begin(), words.end(), is_meant_as_art)) {
      read_row(words);
    } else {
      read_names(words);
    }
  }

  std::vector<NamedGlyph> finish() {
    if (glyphs_.empty()) {
      throw GlyphArtError("there is no picture; draw rows of five of # and . as in .###.");
    }
    check_drawn();
    return std::move(glyphs_);
  }

 private:
  void check_drawn() const {
    if (!glyphs_.empty() && rows_ == 0) {
      throw GlyphArtError(cite_art(glyphs_[first_].character) +
                          " has no picture; draw rows of five of # and . under it");
    }
  }

  void read_names(const ArtWords& names) {
    check_drawn();
    if (!glyphs_.empty() && glyphs_[0].character.empty()) {
      throw GlyphArtError("the picture above has no name; put its character on a line over it");
    }
    first_ = glyphs_.size();
    rows_ = 0;
    for (const std::string_view name : names) {
      glyphs_.push_back({parse_character_name(name)});
    }
  }

  void read_row(const ArtWords& words) {
    if (glyphs_.empty()) {
      glyphs_.emplace_back();
    }
    if (words.size() != glyphs_.size() - first_) {
      throw GlyphArtError("expected " + std::to_string(glyphs_.size() - first_) +
                          " pictures side by side but found " + std::to_string(words.size()) +
                          "; draw one under each name, with . for a dot that is off");
    }
    check_art_height(rows_ + 1);
    for (std::size_t i = 0; i < words.size(); ++i) {
      glyphs_[first_ + i].rows[rows_] = drawn_row(words[i]);
    }
    ++rows_;
  }

  std::vector<NamedGlyph> glyphs_;
  std::size_t first_ = 0;  // the leftmost of the pictures being drawn
  std::size_t rows_ = 0;
};

}  // namespace

std::string parse_character_name(std::string_view name) {
  if (!name.starts_with("U+") && !name.starts_with("u+")) {
    return std::string(name);
  }
  const auto number = art_number(name.substr(2), 16);
  if (!number || *number > 0x10FFFF || (*number >= 0xD800 && *number < 0xE000) ||
      is_control(*number)) {
    throw GlyphArtError(cite_art(name) +
                        " names no printable character; U+E000 to U+F8FF are free");
  }
  return utf8_of(*number);
}

Bitmap parse_glyph_rows(std::string_view rows) {
  const ArtWords words = art_words(rows, ",; \t\r\n{}[]()");
  if (words.empty()) {
    throw GlyphArtError("the picture has no rows; give them as in 00,0a,1f,1f,0e,04,00,00");
  }
  check_art_height(words.size());
  Bitmap picture{};
  std::transform(words.begin(), words.end(), picture.begin(), [](std::string_view word) {
    return is_meant_as_art(word) ? drawn_row(word) : numbered_row(word);
  });
  return picture;
}

std::vector<NamedGlyph> parse_glyph_file(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  GlyphFileReader reader;
  std::size_t number = 1;
  try {
    for (std::string_view rest = text; !rest.empty();) {
      const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
      reader.read_line(rest.substr(0, end));
      rest.remove_prefix(end);
      rest.remove_prefix(rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1);
      number += rest.empty() ? 0 : 1;
    }
    return reader.finish();
  } catch (const GlyphArtError& error) {
    throw GlyphArtError("line " + std::to_string(number) + ": " + error.what());
  }
}

}  // namespace lcdctl
