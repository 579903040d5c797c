#pragma once

#include <optional>
#include <string_view>

#include "protocol/bitmap.hpp"

namespace lcdctl::text {

// The picture in data/pictures for a grapheme or a look-alike, or one put together from its base
// letter and marks.
std::optional<Bitmap> built_in_picture(std::u32string_view grapheme);

}  // namespace lcdctl::text
