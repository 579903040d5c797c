#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "frame/time.hpp"

namespace boost::asio {
class io_context;
}

namespace lcdctl {

// Runs one function later on the Asio thread, and never after its own destruction.
class Timer {
 public:
  Timer(boost::asio::io_context& io, std::function<void()> function);

  // After the handlers that are already queued; once, however often it is asked meanwhile.
  void soon();
  // At once, unless soon() has it queued.
  void now();
  // Replaces the time that was set; none cancels it.
  void at(std::optional<Time> time);
  void after(Duration delay) { at(SteadyClock::now() + delay); }

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace lcdctl
