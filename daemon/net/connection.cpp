#include "net/connection.hpp"

#include <fmt/core.h>
#include <sys/socket.h>

#include <boost/asio/io_context.hpp>
#include <cerrno>
#include <utility>

namespace lcdctl::net {
namespace {

constexpr int kLinesInOneStep = 16;
// Some lines cost a thousand times what others do, so their number alone is not fair.
constexpr std::chrono::microseconds kTimeForOneStep{200};
constexpr std::chrono::seconds kPatienceWithReader{1};

}  // namespace

Connection::Connection(boost::asio::io_context& io, Descriptor socket, Front& front,
                       std::size_t& unread, std::function<void(Connection&)> ended)
    : socket_(io, socket.get()),
      front_(front),
      ended_(std::move(ended)),
      step_(io, [this] { step(); }),
      patience_(io, [this] { check_progress(); }),
      outbox_(unread) {
  socket.release();
}

template <typename Action>
auto Connection::then_step(Action action) {
  return [weak = weak_from_this(), action](boost::system::error_code error, auto... count) {
    if (const auto self = weak.lock()) {
      action(error, count...);
      self->step_.now();
    }
  };
}

void Connection::start() {
  session_ = front_.open(*this);
  read();
}

void Connection::send(std::string_view line) {
  if (!deaf_) {
    outbox_.add(line);
    ask_for_step();
  }
}

void Connection::resume() {
  held_ = false;
  ask_for_step();
}

void Connection::close() {
  closing_ = true;
  ask_for_step();
}

// While lines are handed over, the next step is queued only after the last. Their replies go out in
// that step, and so after the frame and the state file that they have queued.
void Connection::ask_for_step() {
  if (!handing_over_) {
    step_.soon();
  }
}

void Connection::step() {
  if (!blocked_) {
    flush();
  }
  if (const bool full = outbox_.full(); std::exchange(stalled_, full) != full) {
    patience_.at(full ? std::optional(SteadyClock::now() + kPatienceWithReader) : std::nullopt);
  }

  if (closing_) {
    session_.reset();
  } else if (session_ && !held_ && !stalled_) {
    if (hand_over_lines()) {
      step_.soon();
    } else if (input_ < Input::kEnded) {
      read();
    } else if (session_->lingers() && !deaf_) {
      await_hang_up();
    } else {
      session_.reset();
    }
  }
  if (!session_ && outbox_.empty()) {
    ended_(*this);
  }
}

// False if there were none.
bool Connection::hand_over_lines() {
  const Time end = SteadyClock::now() + kTimeForOneStep;
  handing_over_ = true;
  int count = 0;
  for (; count < kLinesInOneStep && !held_ && !closing_ && !outbox_.full(); ++count) {
    if (count > 0 && SteadyClock::now() > end) {
      break;
    }
    const std::optional<Inbox::Line> line = inbox_.next();
    if (!line) {
      break;
    }
    if (line->too_long) {
      session_->refuse_long_line();
    } else {
      session_->take(line->text);
    }
  }
  handing_over_ = false;
  return count > 0;
}

void Connection::read() {
  if (std::exchange(input_, Input::kReading) == Input::kReading) {
    return;
  }
  socket_.async_read_some(boost::asio::buffer(received_),
                          then_step([this](boost::system::error_code error, std::size_t count) {
                            input_ = error ? Input::kEnded : Input::kIdle;
                            inbox_.add({received_.data(), count});
                            if (error) {
                              inbox_.end();
                            }
                          }));
}

// True if the client took anything.
bool Connection::flush() {
  bool progress = false;
  while (!outbox_.empty()) {
    const std::string_view bytes = outbox_.front();
    const ssize_t count =
        ::send(socket_.native_handle(), bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count >= 0) {
      outbox_.consume(count);
      progress = true;
    } else if (errno == EAGAIN) {
      break;
    } else if (errno != EINTR) {
      deaf_ = true;
      outbox_.clear();
    }
  }
  if (outbox_.empty() && deaf_ && progress) {
    ::shutdown(socket_.native_handle(), SHUT_WR);
  }
  if (!outbox_.empty() && !std::exchange(blocked_, true)) {
    socket_.async_wait(boost::asio::posix::descriptor_base::wait_write,
                       then_step([this](boost::system::error_code /*error*/) {
                         blocked_ = false;
                         flush();
                         if (session_ && !blocked_) {
                           session_->caught_up();
                         }
                       }));
  }
  return progress;
}

// A socket is reported writable only when it is mostly empty, so a slow reader is found by trying.
void Connection::check_progress() {
  stalled_ = false;
  if (!flush() && outbox_.full()) {
    outbox_.cut_short();
    send(front_.limit_line(fmt::format(
        "unread replies are past the limit of {} KiB, so no more are sent; read them as they come",
        Outbox::kOwnBytes / 1024)));
    deaf_ = true;
  }
  step_.soon();
}

void Connection::await_hang_up() {
  if (std::exchange(input_, Input::kLingering) != Input::kLingering) {
    socket_.async_wait(boost::asio::posix::descriptor_base::wait_error,
                       then_step([this](boost::system::error_code /*error*/) { closing_ = true; }));
  }
}

}  // namespace lcdctl::net
