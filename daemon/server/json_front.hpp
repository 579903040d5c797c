#pragma once

#include "server/front.hpp"
#include "server/stages.hpp"

namespace lcdctl::server {

// The protocol of docs/protocol.md.
class JsonFront : public Front {
 public:
  explicit JsonFront(Stages& stages) : stages_(stages) {}

  std::unique_ptr<Session> open(Peer& peer) override;
  std::string limit_line(std::string_view why) const override;

 private:
  Stages& stages_;
  std::size_t sessions_ = 0;
};

}  // namespace lcdctl::server
