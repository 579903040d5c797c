#include <algorithm>

#include "panel/dialect.hpp"
#include "panel/instructions.hpp"

namespace lcdctl::panel {

int Panel::function_set(Font font) const {
  return instructions::function_set(link != Link::kFourBits, two_lines(font),
                                    font != Font::kNormal);
}

namespace hd44780 {
namespace {

using namespace std::chrono_literals;

void wake(const Panel& panel, const Frame& frame, Ops& ops) {
  ops.pause(40ms);
  if (panel.link == Link::kSerial) {
    return;
  }
  const int eight_bits = panel.function_set(frame.font) | 0x10;
  const Timing& timing = ops.timing();
  // The first strobe may complete a stray Return Home.
  ops.strobe(eight_bits, std::max<Nanos>(4100us, timing.clear));
  ops.strobe(eight_bits, std::max<Nanos>(100us, timing.data));
  ops.strobe(eight_bits, timing.data);
  if (panel.link == Link::kFourBits) {
    ops.strobe(0x20, timing.data);
  }
}

// On four lines the datasheet's 3, 3, 3, 2 passes through one-line mode, which shows. The nibbles
// 8, 3, 8, 2 are two harmless seeks to a controller that is in step. One that is a nibble out reads
// x8, 38 (eight bits), 2x (four bits), and one in eight-bit mode takes the 2x; both end in step.
void realign(const Panel& panel, const Frame& frame, Ops& ops) {
  const Timing& timing = ops.timing();
  if (panel.link == Link::kFourBits) {
    for (const int nibble : {0x80, 0x30, 0x80, 0x20}) {
      ops.strobe(nibble, timing.data);
    }
  } else if (panel.link == Link::kEightBits) {
    for (const Nanos busy : {timing.clear, timing.data, timing.data}) {
      ops.strobe(panel.function_set(frame.font), busy);
    }
  }
}

void set_modes(const Panel& panel, const Frame& frame, Ops& ops) {
  ops.instruction(panel.function_set(frame.font));
}

}  // namespace
}  // namespace hd44780

const Dialect kHd44780{.wake = hd44780::wake,
                       .realign = hd44780::realign,
                       .set_modes = hd44780::set_modes,
                       .font_5x10 = true};

}  // namespace lcdctl::panel
