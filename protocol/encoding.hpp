#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdctl {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

void append_utf8(std::string& utf8, char32_t code_point);
std::string utf8_of(char32_t code_point);

// Removes the first character from `utf8`, which is not empty. A malformed byte gives U+FFFD.
char32_t take_code_point(std::string_view& utf8);

// C0, DEL or C1.
constexpr bool is_control(char32_t code_point) {
  return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0);
}

// Valid UTF-8 that is safe on one line of a terminal or a log: control characters become \xNN.
std::string printable(std::string_view text);

// Turns text as people's tools write it into valid UTF-8, a piece at a time. UTF-16 is known by its
// byte-order mark, or else by the zero bytes in the first piece. A leading mark is dropped. A byte
// that is not part of valid UTF-8 reads as Windows-1252. Line ends are left alone.
class Decoder {
 public:
  // Appends to `utf8`, holding back at most the three bytes of an unfinished character.
  void feed(std::string_view bytes, std::string& utf8);
  // At the end of the input: appends what was held back.
  void finish(std::string& utf8);

 private:
  enum class Encoding : std::uint8_t { kUnknown, kUtf8, kUtf16Little, kUtf16Big };

  void decode(bool at_end, std::string& utf8);
  void detect(std::string_view& bytes, bool at_end);

  Encoding encoding_ = Encoding::kUnknown;
  std::string held_;
};

// A whole file or argument through a Decoder.
std::string decode_text(std::string_view bytes);

}  // namespace lcdctl
