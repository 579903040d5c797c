#pragma once

#include <memory>

#include "lcdproc/options.hpp"
#include "server/stages.hpp"

namespace lcdctl::lcdproc {

// Serves LCDproc's protocol 0.3 on a TCP port, and logs which. Destroying it ends its clients'
// connections, and their screens go with them.
class Front {
 public:
  // After `stages.configure`. Throws std::runtime_error, with the cause and the cure, if the
  // address cannot be used.
  Front(boost::asio::io_context& io, server::Stages& stages, Options options);
  ~Front();

  // Takes new options, after `stages.configure`, and keeps the clients. False, with nothing
  // changed, if they mean another address or display: that needs a new Front.
  bool adopt(const Options& options);

 private:
  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdctl::lcdproc
