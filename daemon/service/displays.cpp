#include "service/displays.hpp"

#include <spdlog/spdlog.h>

#include <algorithm>

namespace lcdctl::service {

void Displays::apply(const std::vector<settings::Display>& wanted) {
  // All are closed before any is opened, since two may have swapped their pins.
  close_all_but(wanted);
  std::vector<server::DisplaySetup> setups;
  for (const settings::Display& each : wanted) {
    if (!open_.contains(each.name)) {
      open_.emplace(each.name, Open{each.hardware, display::open(io_, each.name, each.hardware)});
      spdlog::info("{}: {}", each.name, settings::describe(each.hardware));
    }
    setups.push_back({each.name, open_.at(each.name).output.get(), each.options});
  }
  stages_.configure(std::move(setups));
}

void Displays::close_all_but(const std::vector<settings::Display>& wanted) {
  for (auto open = open_.begin(); open != open_.end();) {
    const auto unchanged = [&](const settings::Display& each) {
      return each.name == open->first && each.hardware == open->second.hardware;
    };
    if (std::any_of(wanted.begin(), wanted.end(), unchanged)) {
      ++open;
    } else {
      stages_.release(open->first);
      open = open_.erase(open);
    }
  }
}

std::optional<std::string> Displays::stuck() const {
  for (const auto& [name, open] : open_) {
    if (!open.output->alive()) {
      return name;
    }
  }
  return std::nullopt;
}

}  // namespace lcdctl::service
