// Any text, scrolled through a small display with any number of slots.
#include "text/typesetter.hpp"

#include "../require.hpp"
#include "protocol/encoding.hpp"
#include "text/spelling.hpp"

namespace {

using namespace lcdctl;

constexpr int kCols = 12;
constexpr int kRows = 2;
constexpr std::size_t kMostSteps = 12;

// A spelling may move the cells of a row, but never costs it a digit.
void check_digits(std::span<const text::Cell> cells, const text::ShownCells& shown) {
  for (int i = 0; i < std::ssize(cells); ++i) {
    const std::string& asked = cells[i].character;
    if (asked.size() == 1 && text::is_digit(asked[0])) {
      int count = 0;
      for (int each = 0; each < shown.size(); ++each) {
        count += shown[each].cell == i && shown[each].character == asked ? 1 : 0;
      }
      require(count == 1);
    }
  }
}

}  // namespace

// The first byte chooses the ROM, the slots, and whether the text is spelled out first.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) {
    return 0;
  }
  const auto roms = text::rom_names();
  const int slots = data[0] % (kMaxSlots + 1);
  text::Typesetter typesetter({.cols = kCols,
                               .rows = kRows,
                               .rom = std::string(roms[data[0] % roms.size()]),
                               .slots = slots});
  const text::Glyphs glyphs{{"ж", {1}}, {"²", {2}}};

  std::vector<std::string> line =
      text::split_cells(decode_text({reinterpret_cast<const char*>(data) + 1, size - 1}));
  if (data[0] % 2 == 0) {
    text::spell_out(line, kCols, [&](const std::string& each) { return glyphs.contains(each); });
  }
  for (std::size_t first = 0; first < std::min(line.size(), kMostSteps); ++first) {
    std::vector<text::Cell> cells(kCols * kRows);
    for (std::size_t i = 0; i < cells.size() && first + i < line.size(); ++i) {
      cells[i].character = line[first + i];
    }
    Frame frame;
    check_digits(cells, typesetter.set(cells, glyphs, frame));
    for (const auto& row : frame.codes) {
      for (const std::uint8_t code : row) {
        require(code < slots || code >= 0x10);
      }
    }
  }
  return 0;
}
