#include "base/timer.hpp"

#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <utility>

namespace lcdctl {

struct Timer::State {
  State(boost::asio::io_context& context, std::function<void()> function)
      : io(context), timer(context), run(std::move(function)) {}

  boost::asio::io_context& io;
  boost::asio::steady_timer timer;
  std::function<void()> run;
  std::optional<Time> time;
  bool queued = false;
};

Timer::Timer(boost::asio::io_context& io, std::function<void()> function)
    : state_(std::make_shared<State>(io, std::move(function))) {}

void Timer::soon() {
  if (std::exchange(state_->queued, true)) {
    return;
  }
  boost::asio::post(state_->io, [weak = std::weak_ptr(state_)] {
    if (const auto state = weak.lock()) {
      state->queued = false;
      state->run();
    }
  });
}

void Timer::now() {
  if (const auto state = state_; !state->queued) {
    state->run();
  }
}

void Timer::at(std::optional<Time> time) {
  if (std::exchange(state_->time, time) == time) {
    return;
  }
  if (!time) {
    state_->timer.cancel();
    return;
  }
  state_->timer.expires_at(*time);
  state_->timer.async_wait([weak = std::weak_ptr(state_), time](boost::system::error_code error) {
    // A wait that has already ended cannot be cancelled, so the time is compared too.
    if (const auto state = weak.lock(); state && !error && state->time == time) {
      state->time.reset();
      state->run();
    }
  });
}

}  // namespace lcdctl
