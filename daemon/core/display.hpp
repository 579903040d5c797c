#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "base/timer.hpp"
#include "core/request.hpp"
#include "frame/output.hpp"
#include "scene/scene.hpp"
#include "text/typesetter.hpp"

namespace lcdctl::core {

class Display;

// Hears what happens on every display. No call may remove a watcher.
class Watcher {
 public:
  virtual ~Watcher() = default;

  virtual void notice(Event /*event*/, Display& /*display*/, const KeyPress& /*press*/) {}
  // Unless some watcher does, Event::kFrame may not come.
  virtual bool follows_frames() const { return false; }
  // Every key is offered before it is noticed. True if this watcher acted on it.
  virtual bool take_key(Display& /*display*/, std::string_view /*key*/) { return false; }
  // Something that belongs in the state file changed.
  virtual void edited() {}
  // The displays, their order or their options may have changed.
  virtual void reconfigured() {}
};

struct DisplaySetup {
  std::string name;
  std::shared_ptr<Output> output;
  scene::Options options;
};

// One display's scene, typeset and posted to its output whenever it changes.
//
// It is attached while it is configured, and otherwise set aside: it then keeps its screens, draws
// nothing, and counts as offline. A reload may swap its output, and waits then move to the new one.
// Once it has left, it posts nothing more.
class Display {
 public:
  Display(boost::asio::io_context& io, std::string name, const std::set<Watcher*>& watchers);

  void rename(std::string name) { name_ = std::move(name); }
  void attach(DisplaySetup setup);
  // Lets go of its output, unless that is the one that it will be attached to next.
  void detach_unless(const std::shared_ptr<Output>& next) {
    output_ = output_ == next ? next : nullptr;
  }
  void set_aside();
  // Posts what `on_exit` says, and lets go of the output when that is delivered, or cannot be.
  void leave();

  // As Scene::apply. A burst of changes is drawn once, when the Asio loop comes round.
  scene::Outcome apply(std::span<const scene::Change> changes, scene::Owner client);
  // After a change made directly to the scene.
  void redraw_soon();
  void remove_guest(const std::string& name);
  // Restarts the light's timeout.
  void wake_light();
  void press(std::string_view key);
  // Lets go of the hardware until that client is forgotten.
  void release(scene::Owner client);
  // Draws any change now, so that view() is up to date.
  void catch_up();
  // Calls back when all changes so far are on the glass, or cannot get there, even if the output
  // is replaced meanwhile. The display must be configured.
  void when_delivered(scene::Owner client, bool read_back, Output::DeliveryHandler handler);
  // A connection has ended: its tied screens, its wait and its hold on the hardware go.
  void forget(scene::Owner client, bool tied_screens);

  const std::string& name() const { return name_; }
  scene::Scene& scene() { return scene_; }
  const scene::Scene& scene() const { return scene_; }
  std::optional<std::string> outage() const;

  // These need the display to be attached.
  const Output& output() const { return *output_; }
  const text::Typesetter& typesetter() const { return *typesetter_; }
  // What was posted last, and how each of its cells came out.
  const scene::View& view() const { return view_; }
  const text::ShownCells& shown() const { return shown_; }
  // What the controller held at the last delivery, for a display that tells.
  const std::optional<Frame>& glass() const { return glass_; }
  // Rises whenever any of these may have changed.
  std::uint64_t revision() const { return revision_; }

 private:
  struct Wait {
    scene::Owner client;
    bool read_back;
    Output::DeliveryHandler handler;
  };

  void draw();
  void post(scene::View view);
  void ask_output(std::uint64_t wait);
  void report_health();
  void tell(Event event, const KeyPress& press = {});

  std::string name_;
  const std::set<Watcher*>& watchers_;
  scene::Scene scene_;
  std::shared_ptr<Output> output_;
  std::unique_ptr<text::Typesetter> typesetter_;

  std::set<scene::Owner> released_for_;

  Timer soon_;
  Timer timer_;
  bool stale_ = false;
  bool left_ = false;
  bool offline_ = false;                     // as the watchers know it
  scene::Painter* visible_guest_ = nullptr;  // as the guests know it
  std::uint64_t revision_ = 0;
  scene::View view_;
  text::ShownCells shown_;
  std::optional<Frame> posted_;
  std::optional<Frame> glass_;
  std::map<std::uint64_t, Wait> waits_;
  std::uint64_t last_wait_ = 0;
};

}  // namespace lcdctl::core
