#pragma once

#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <functional>

namespace lcdctl::service {

// Hands SIGHUP, SIGINT and SIGTERM to the Asio thread. Make it before any thread: they inherit its
// mask, so no signal ever interrupts a transfer or a timed wait, as Asio's signal_set would let it.
class Signals {
 public:
  Signals(boost::asio::io_context& io, std::function<void(int)> handler);

 private:
  void wait();

  boost::asio::posix::stream_descriptor signals_;
  std::function<void(int)> handler_;
};

}  // namespace lcdctl::service
