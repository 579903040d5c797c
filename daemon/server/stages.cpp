#include "server/stages.hpp"

#include <algorithm>
#include <utility>

#include "server/stage.hpp"

namespace lcdctl::server {
namespace {

template <typename Pointers>
Stage* stage_named(const Pointers& stages, std::string_view name) {
  const auto found = std::find_if(stages.begin(), stages.end(),
                                  [&](const auto& stage) { return stage->name() == name; });
  return found == stages.end() ? nullptr : &**found;
}

}  // namespace

Stages::Stages(boost::asio::io_context& io) : io_(io) {}

Stages::~Stages() = default;

void Stages::configure(std::vector<DisplaySetup> displays) {
  const bool inherits = !all_.empty() && stage_named(all_, displays.at(0).name) == nullptr &&
                        std::none_of(displays.begin(), displays.end(), [&](const auto& display) {
                          return display.name == all_.front()->name();
                        });
  const std::vector<Stage*> before = std::exchange(configured_, {});
  for (const DisplaySetup& display : displays) {
    configured_.push_back(inherits && configured_.empty() ? all_.front().get()
                                                          : &obtain(display.name));
  }
  // The default comes first here too, so that the state file remembers which it was.
  std::stable_partition(all_.begin(), all_.end(),
                        [&](const auto& stage) { return stage.get() == configured_.front(); });

  for (std::size_t i = 0; i < displays.size(); ++i) {
    configured_[i]->attach(std::move(displays[i]));
  }
  for (Stage* stage : before) {
    if (std::count(configured_.begin(), configured_.end(), stage) == 0) {
      stage->set_aside();
    }
  }
  if (!before.empty()) {
    for (Watcher* watcher : watchers_) {
      watcher->edited();
    }
  }
}

void Stages::release(std::string_view name) {
  if (Stage* stage = stage_named(configured_, name)) {
    stage->release();
  }
}

void Stages::leave(const std::function<void()>& done) {
  const auto waiting = std::make_shared<std::size_t>(configured_.size());
  for (Stage* stage : configured_) {
    stage->leave();
    stage->when_delivered(scene::kNobody, false, [waiting, done](const panel::Delivery& /*end*/) {
      if (--*waiting == 0) {
        done();
      }
    });
  }
}

Stage* Stages::find(std::string_view name) const {
  return name.empty() && !configured_.empty() ? configured_.front()
                                              : stage_named(configured_, name);
}

Stage& Stages::obtain(std::string_view name) {
  if (Stage* stage = stage_named(all_, name)) {
    return *stage;
  }
  return *all_.emplace_back(std::make_unique<Stage>(io_, std::string(name), watchers_));
}

}  // namespace lcdctl::server
