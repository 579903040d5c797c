#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "display/display.hpp"
#include "server/stages.hpp"
#include "settings/settings.hpp"

namespace lcdctl::service {

// The open displays.
class Displays {
 public:
  Displays(boost::asio::io_context& io, server::Stages& stages) : io_(io), stages_(stages) {}

  // Opens and closes only those whose hardware changed, and gives them all to the stages. After
  // display::AlreadyDriven, call it again before the Asio loop runs, or destroy everything.
  void apply(const std::vector<settings::Display>& wanted);
  // The name of one whose write thread is stuck.
  std::optional<std::string> stuck() const;

 private:
  struct Open {
    bus::Hardware hardware;
    std::unique_ptr<display::Display> output;
  };

  void close_all_but(const std::vector<settings::Display>& wanted);

  boost::asio::io_context& io_;
  server::Stages& stages_;
  std::map<std::string, Open> open_;
};

}  // namespace lcdctl::service
