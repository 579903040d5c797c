#pragma once

#include <cstdint>

#include "server/front.hpp"
#include "server/stages.hpp"

namespace lcdctl::server {

class Audience;

// The protocol of docs/protocol.md.
class JsonFront : public Front {
 public:
  explicit JsonFront(Stages& stages);
  ~JsonFront() override;

  std::unique_ptr<Session> open(Peer& peer) override;
  std::string limit_line(std::string_view why) const override;

 private:
  class Client;

  Stages& stages_;
  std::unique_ptr<Audience> audience_;
  std::size_t clients_ = 0;
  std::uint64_t last_client_ = 0;
};

}  // namespace lcdctl::server
