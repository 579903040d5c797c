#pragma once

#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <functional>
#include <memory>

namespace lcdctl {

// Calls back whenever a descriptor, which stays its owner's, is readable, until that returns false.
// Unlike a handler that Asio has already queued, it never calls back once it is gone. It may call
// back with nothing to read: Asio hands a new watch the event of one that has just gone.
class ReadableWatch {
 public:
  ReadableWatch(boost::asio::io_context& io, int descriptor, std::function<bool()> on_readable)
      : descriptor_(io, descriptor),
        on_readable_(std::make_shared<std::function<bool()>>(std::move(on_readable))) {
    wait();
  }
  ~ReadableWatch() { descriptor_.release(); }

 private:
  void wait() {
    descriptor_.async_wait(boost::asio::posix::descriptor_base::wait_read,
                           [this, weak = std::weak_ptr(on_readable_)](auto error) {
                             if (!error && !weak.expired() && (*weak.lock())() && !weak.expired()) {
                               wait();
                             }
                           });
  }

  boost::asio::posix::stream_descriptor descriptor_;
  std::shared_ptr<std::function<bool()>> on_readable_;
};

}  // namespace lcdctl
