#pragma once

#include "panel/traits.hpp"
#include "scene/change.hpp"

namespace lcdctl::scene {

// Makes one stroke at `age` on the screen's own clock, and returns how many lines found no row.
// Throws Refusal, which may leave the drawing half changed.
int draw(Drawing& drawing, const Stroke& stroke, const panel::Traits& traits, Duration age);

}  // namespace lcdctl::scene
