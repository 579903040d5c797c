#include "protocol/encoding.hpp"

#include <gtest/gtest.h>

namespace lcdctl {
namespace {

using namespace std::string_literals;

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

std::string decoded_bytewise(std::string_view bytes) {
  Decoder decoder;
  std::string utf8;
  for (const char& byte : bytes) {
    decoder.feed({&byte, 1}, utf8);
  }
  decoder.finish(utf8);
  return utf8;
}

TEST(Decoder, GivesTheSameTextForEveryMarkedEncodingHoweverItArrives) {
  const std::string text = "21°C 🔔 мир\r\n";
  for (const std::string& bytes : {text, "\uFEFF" + text, utf16(u"\uFEFF21°C 🔔 мир\r\n", false),
                                   utf16(u"\uFEFF21°C 🔔 мир\r\n", true)}) {
    EXPECT_EQ(decode_text(bytes), text);
    EXPECT_EQ(decoded_bytewise(bytes), text);
  }
}

TEST(Decoder, RecognisesUtf16WithoutAMark) {
  for (const bool big_endian : {false, true}) {
    EXPECT_EQ(decode_text(utf16(u"Grüße", big_endian)), "Grüße");
    EXPECT_EQ(decode_text(utf16(u"Привет\n", big_endian)), "Привет\n");
  }
}

TEST(Decoder, DoesNotTakeStrayZeroBytesForUtf16) {
  for (const std::string& text : {"a\0b"s, "a\0bc"s, "\0abc"s, "A\0B\1C\2"s, "one\0two\0"s}) {
    EXPECT_EQ(decode_text(text), text);
  }
}

TEST(Decoder, ReadsEachByteThatIsNotUtf8AsWindows1252) {
  EXPECT_EQ(decode_text("\x93ok\x94 5\x80 é caf\xE9"), "“ok” 5€ é café");
  EXPECT_EQ(decoded_bytewise("\xFF!\xE9\xE9"), "ÿ!éé");
  EXPECT_EQ(decode_text("\xC0\xAF \xED\xA0\x80"), "À¯ í\u00A0€");  // overlong; a surrogate
}

TEST(Decoder, HoldsNothingBackButAnUnfinishedCharacter) {
  Decoder decoder;
  std::string utf8;
  decoder.feed("a", utf8);
  EXPECT_EQ(utf8, "a");
  decoder.feed("b\xE2\x82", utf8);
  EXPECT_EQ(utf8, "ab");
  decoder.feed("\xAC", utf8);
  EXPECT_EQ(utf8, "ab€");
}

TEST(Decoder, ReplacesBrokenUtf16) {
  EXPECT_EQ(decode_text("\xFF\xFE\x00\xD8x\0y"s), "\uFFFDx\uFFFD");
}

TEST(Printable, EscapesControlsAndKeepsText) {
  EXPECT_EQ(printable("é\x1b[2J\n\xC2\x9B\xFF"), "é\\x1b[2J\\x0a\\x9b\uFFFD");
}

}  // namespace
}  // namespace lcdctl
