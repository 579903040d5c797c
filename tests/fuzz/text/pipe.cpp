// Any bytes, in any pieces, through the pipe's decoder and terminal and on to the frame.

#include "../require.hpp"
#include "cli/terminal.hpp"
#include "protocol/encoding.hpp"
#include "text/typesetter.hpp"

namespace {

using namespace lcdctl;

constexpr int kCols = 40;
constexpr int kRows = 2;
constexpr std::size_t kWidth = 64;

std::vector<std::string> lines_after(std::string_view bytes, std::size_t piece, bool keep_last) {
  using client::Terminal;
  Terminal terminal(kRows, kWidth,
                    keep_last ? Terminal::Keep::kLastLines : Terminal::Keep::kFirstLines);
  terminal.resize(kRows, kCols / 2);
  Decoder decoder;
  std::string utf8;
  for (std::size_t at = 0; at < bytes.size(); at += piece) {
    decoder.feed(bytes.substr(at, piece), utf8);
    terminal.feed(utf8);
    utf8.clear();
    if (bytes[at] == 'R') {  // a reload changes the display's size
      terminal.resize(1 + static_cast<int>(at % kRows), 1 + static_cast<int>(at % kCols));
    }
  }
  decoder.finish(utf8);
  terminal.feed(utf8);
  return terminal.lines();
}

}  // namespace

// The first byte chooses the size of the pieces, the lines that are kept and the ROM.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) {
    return 0;
  }
  const std::string_view bytes(reinterpret_cast<const char*>(data) + 1, size - 1);
  const auto lines = lines_after(bytes, 1 + data[0] / 2, data[0] % 2 == 0);
  require(lines.size() <= kRows);

  std::vector<text::Cell> cells;
  for (const std::string& line : lines) {
    require(line.size() <= 4 * kWidth);
    const std::size_t end = cells.size() + kCols;
    for (const std::string& character : text::split_cells(line)) {
      require(!character.empty() && printable(character) == character);
      cells.push_back({character});
    }
    cells.resize(end);
  }

  static std::vector<text::Typesetter> typesetters = [] {
    std::vector<text::Typesetter> all;
    for (const std::string_view rom : text::rom_names()) {
      all.emplace_back(Traits{kCols, kRows, std::string(rom)});
    }
    return all;
  }();
  text::Typesetter& typesetter = typesetters[data[0] % typesetters.size()];
  Frame frame;
  require(typesetter.set(cells, {}, frame).size() == std::ssize(cells));
  for (const auto& row : frame.codes) {
    for (const std::uint8_t code : row) {
      require(code < kMaxSlots || typesetter.rom_character(code) != "\uFFFD");
    }
  }
  return 0;
}
