#include "service/watchdog.hpp"

#include <spdlog/spdlog.h>

#include "service/systemd.hpp"

namespace lcdctl::service {

Watchdog::Watchdog(boost::asio::io_context& io, const Displays& displays)
    : displays_(displays), alarm_(io, [this] { look(); }) {
  if (const auto patience = watchdog_patience()) {
    period_ = *patience / 3;
    alarm_.soon();
  }
}

void Watchdog::look() {
  const auto stuck = displays_.stuck();
  if (!stuck) {
    feed_watchdog();
  } else if (!starving_) {
    spdlog::error("{}: the write thread is stuck; unless it recovers, systemd restarts lcdctld",
                  *stuck);
  }
  starving_ = stuck.has_value();
  alarm_.at(scene::Clock::now() + period_);
}

}  // namespace lcdctl::service
