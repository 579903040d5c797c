#include "net/inbox.hpp"

#include <utility>

#include "protocol/limits.hpp"

namespace lcdctl::net {
namespace {

constexpr std::size_t kKeptBytes = 256;

}  // namespace

void Inbox::add(std::string_view bytes) { bytes_.append(bytes); }

std::optional<Inbox::Line> Inbox::next() {
  while (scanned_ < bytes_.size()) {
    const std::size_t newline = bytes_.find('\n', scanned_);
    const bool whole = newline != std::string::npos;
    std::string_view text = std::string_view(bytes_).substr(start_, newline - start_);
    text.remove_suffix(text.ends_with('\r') ? 1 : 0);
    const bool too_long = text.size() > limits::kLineBytes;

    scanned_ = whole ? newline + 1 : bytes_.size();
    if (whole || too_long || skipping_) {
      start_ = scanned_;
    }
    if (std::exchange(skipping_, !whole && (skipping_ || too_long))) {
      continue;
    }
    if (too_long) {
      return Line{{}, true};
    }
    if (whole && text.find_first_not_of(" \t\r") != std::string_view::npos) {
      return Line{text};
    }
  }
  bytes_.erase(0, start_);
  scanned_ -= std::exchange(start_, 0);
  // Room for a usual line is kept, and a long one's is given back.
  if (bytes_.empty() && bytes_.capacity() > kKeptBytes) {
    bytes_.shrink_to_fit();
  }
  return std::nullopt;
}

}  // namespace lcdctl::net
