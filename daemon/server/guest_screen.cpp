#include "server/guest_screen.hpp"

#include "server/stage.hpp"

namespace lcdctl::server {

GuestScreen::GuestScreen(Stage& stage, std::string_view name, scene::Painter& painter)
    : stage_(stage), name_(stage.scene().add_guest(name, painter)) {}

GuestScreen::~GuestScreen() {
  stage_.scene().remove_guest(name_);
  stage_.redraw_soon();
}

void GuestScreen::set_priority(std::optional<int> priority) {
  scene::Screen& screen = stage_.scene().guest(name_);
  screen.empty = !priority;
  screen.priority = priority.value_or(0);
  stage_.redraw_soon();
}

void GuestScreen::set_duration(scene::Duration duration) {
  stage_.scene().guest(name_).duration = duration;
  stage_.redraw_soon();
}

void GuestScreen::take_turn() {
  stage_.scene().take_turn(stage_.scene().guest(name_));
  stage_.redraw_soon();
}

void GuestScreen::end_turn() {
  stage_.scene().end_turn(stage_.scene().guest(name_));
  stage_.redraw_soon();
}

void GuestScreen::repaint() {
  if (stage_.scene().shown() == name_) {
    stage_.redraw_soon();
  }
}

const panel::Traits& traits_of(const Stage& stage) { return stage.scene().traits(); }

void wake_light(Stage& stage) {
  stage.scene().wake_light(scene::Clock::now());
  stage.redraw_soon();
}

}  // namespace lcdctl::server
