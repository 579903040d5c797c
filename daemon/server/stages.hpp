#pragma once

#include <functional>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "panel/output.hpp"
#include "scene/options.hpp"
#include "server/alarm.hpp"

namespace lcdctl::server {

class Stage;

// Hears what happens on every display. No call may add or remove a watcher.
class Watcher {
 public:
  virtual ~Watcher() = default;

  virtual void key_pressed(Stage& /*stage*/, std::string_view /*key*/) {}
  virtual void health_changed(Stage& /*stage*/) {}
  virtual void frame_delivered(Stage& /*stage*/) {}
  // Something that belongs in the state file changed.
  virtual void edited() {}
};

struct DisplaySetup {
  std::string name;
  panel::Output* output = nullptr;  // the caller's; it must live until `release`, or outlive Stages
  scene::Options options;
  std::vector<std::string> notes;  // for `status`, after the output's own
};

// One stage for each display. A stage lives as long as this does: that of a display which a reload
// removes is set aside with its screens, in case it comes back.
//
// Make, in this order: Stages, StateFile, the outputs and `configure`, the fronts, their Acceptors.
class Stages {
 public:
  explicit Stages(boost::asio::io_context& io);
  ~Stages();

  // Sets the displays, at least one, with the default first; at the start and on every reload. If
  // the default has a new name and the old one is gone, it inherits that one's screens.
  void configure(std::vector<DisplaySetup> displays);
  // Lets go of a display's output, so that it can be destroyed before another takes its pins.
  // `configure` must follow before the Asio loop runs again.
  void release(std::string_view name);
  // Posts each display's farewell, and no frame after it. Calls back when all are delivered or
  // offline; a stuck bus never is, so the caller needs a deadline.
  void leave(const std::function<void()>& done);

  // The configured displays, the default first.
  const std::vector<Stage*>& configured() const { return configured_; }
  // A configured display, or the default for an empty name; else null.
  Stage* find(std::string_view name) const;
  // Those set aside too.
  const std::vector<std::unique_ptr<Stage>>& all() const { return all_; }
  // The stage of that name, made and set aside if there was none.
  Stage& obtain(std::string_view name);

  void add(Watcher& watcher) { watchers_.insert(&watcher); }
  void remove(Watcher& watcher) { watchers_.erase(&watcher); }

 private:
  boost::asio::io_context& io_;
  std::set<Watcher*> watchers_;
  std::vector<std::unique_ptr<Stage>> all_;
  std::vector<Stage*> configured_;
};

}  // namespace lcdctl::server
