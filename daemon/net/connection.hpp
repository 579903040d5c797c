#pragma once

#include <array>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <functional>
#include <memory>

#include "base/timer.hpp"
#include "net/front.hpp"
#include "net/inbox.hpp"
#include "net/outbox.hpp"
#include "protocol/descriptor.hpp"

namespace lcdctl::net {

// Carries lines between one socket and its session. Whatever happens to the replies, every line
// that arrives is handed over, a few at a time so that other clients get their turn.
//
// Every event only notes what happened and leads to a step, and step() alone decides what follows:
// it sends, hands over lines or reads more, and ends the session and then the connection. Lines
// wait while the session is held for a reply, and while the outbox is full. A client that then
// reads nothing for a second is made deaf, so that its lines can go on. At the input's end the
// session ends, unless it lingers for a subscriber until that hangs up. The connection goes once
// the outbox is empty too.
class Connection : public Peer, public std::enable_shared_from_this<Connection> {
 public:
  // `unread` is shared with the other connections' outboxes. `ended` lets go of this connection.
  Connection(boost::asio::io_context& io, Descriptor socket, Front& front, std::size_t& unread,
             std::function<void(Connection&)> ended);

  void start();

  void send(std::string_view line) override;
  bool behind() const override { return blocked_; }
  void hold() override { held_ = true; }
  void resume() override;
  void close() override;

 private:
  void ask_for_step();
  void step();
  bool hand_over_lines();
  void read();
  bool flush();
  void check_progress();
  void await_hang_up();
  // A completion handler that runs `action`, and then a step, unless the connection has gone.
  template <typename Action>
  auto then_step(Action action);

  boost::asio::posix::stream_descriptor socket_;
  Front& front_;
  std::function<void(Connection&)> ended_;
  Timer step_;
  Timer patience_;
  std::array<char, 4096> received_{};
  Inbox inbox_;
  Outbox outbox_;

  enum class Input : std::uint8_t { kIdle, kReading, kEnded, kLingering };
  Input input_ = Input::kIdle;
  bool handing_over_ = false;
  bool held_ = false;
  bool closing_ = false;
  bool blocked_ = false;  // waiting for room in the socket
  bool stalled_ = false;  // the outbox is full, and patience_ is set
  bool deaf_ = false;     // the client is sent nothing more

  std::unique_ptr<Session> session_;  // last, as its destructor may still send
};

}  // namespace lcdctl::net
