#pragma once

#include "bench.hpp"

namespace lcdctl::display {

enum class Fault : std::uint8_t {
  kStrayPulse,
  kFlippedCell,
  kFlippedGlyph,
  kStrayInstruction,
  kControllerReset,
  kBoardReset,
  kFailedTransfer,
  kReplug,
};

inline constexpr int kFaultKinds = 8;

// `detail` picks the byte, the instruction or the time unplugged. The fault is over on return, or
// for a failed transfer set up to strike.
inline void inject(Bench& bench, Fault fault, int detail) {
  sim::Rig& rig = bench.rig;
  const int which = detail / 256 % rig.setup().layout.controllers();
  switch (fault) {
    case Fault::kStrayPulse:
      return rig.stray_pulse(bench.now(), which);
    case Fault::kFlippedCell:
      return rig.flip(bench.now(), sim::Ram::kDisplay, detail % 8, 1 << detail % 7, which);
    case Fault::kFlippedGlyph:
      return rig.flip(bench.now(), sim::Ram::kGlyphs, detail % 64, 1 << detail % 5, which);
    case Fault::kStrayInstruction:
      return rig.stray_instruction(bench.now(), detail % 256, which);
    case Fault::kControllerReset:
      return rig.reset_controller(bench.now());
    case Fault::kBoardReset:
      return rig.reset_board(bench.now());
    case Fault::kFailedTransfer:
      return rig.fail_after(detail % 400);
    case Fault::kReplug:
      rig.unplug(bench.now());
      bench.run_for(detail % 16 * 700ms);
      return rig.plug(bench.now());
  }
}

// Only a power cycle takes a WS0010 out of four-bit mode, so on eight lines nothing mends this.
inline bool is_beyond_healing(const Board& board, Fault fault, int detail) {
  return board.module == "ws0010" && board.wiring == "gpio8" && fault == Fault::kStrayInstruction &&
         (detail & 0xf0) == 0x20;
}

}  // namespace lcdctl::display
