#include "core/display.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::core {

Display::Display(boost::asio::io_context& io, std::string name, const std::set<Watcher*>& watchers)
    : name_(std::move(name)),
      watchers_(watchers),
      soon_(io, [this] { catch_up(); }),
      timer_(io, [this] { draw(); }) {}

void Display::attach(DisplaySetup setup) {
  const Traits& traits = setup.output->traits();
  if (!typesetter_ || traits != scene_.traits()) {
    typesetter_ = std::make_unique<text::Typesetter>(traits);
  }
  scene_.configure(traits, std::move(setup.options), SteadyClock::now());
  if (std::exchange(output_, setup.output) == setup.output) {
    draw();
    return;
  }

  output_->listen({.health_changed = [this] { report_health(); },
                   .delivered =
                       [this](const Delivery& delivery) {
                         glass_ = delivery.glass;
                         tell(Event::kFrame);
                       },
                   .follows_frames =
                       [this] {
                         return !waits_.empty() ||
                                std::ranges::any_of(watchers_, &Watcher::follows_frames);
                       },
                   .key_pressed = [this](std::string_view key) { press(key); }});
  output_->set_released(!released_for_.empty());
  posted_.reset();
  glass_.reset();
  draw();
  for (const auto& wait : waits_) {
    ask_output(wait.first);
  }
  if (offline_ != outage().has_value()) {
    report_health();
  }
}

void Display::set_aside() {
  output_.reset();
  timer_.at(std::nullopt);
  report_health();
  for (const auto& wait : std::exchange(waits_, {})) {
    wait.second.handler({Delivery::Outcome::kOffline, outage().value_or("")});
  }
}

void Display::leave() {
  scene_.advance(SteadyClock::now());
  post(scene_.last_view());
  left_ = true;
  when_delivered(scene::kNobody, false, [this](const Delivery& /*end*/) { output_.reset(); });
}

scene::Outcome Display::apply(std::span<const scene::Change> changes, scene::Owner client) {
  scene::Outcome outcome = scene_.apply(changes, client, SteadyClock::now());
  redraw_soon();
  for (Watcher* watcher : watchers_) {
    watcher->edited();
  }
  return outcome;
}

void Display::redraw_soon() {
  stale_ = true;
  soon_.soon();
}

void Display::remove_guest(const std::string& name) {
  visible_guest_ = scene_.guest(name).painter == visible_guest_ ? nullptr : visible_guest_;
  scene_.remove_guest(name);
  redraw_soon();
}

void Display::wake_light() {
  scene_.wake_light(SteadyClock::now());
  redraw_soon();
}

void Display::press(std::string_view key) {
  catch_up();
  wake_light();
  const std::string screen = scene_.shown();
  const bool taken =
      std::ranges::any_of(watchers_, [&](Watcher* each) { return each->take_key(*this, key); });
  tell(Event::kKey, {key, screen, taken});
}

void Display::release(scene::Owner client) {
  released_for_.insert(client);
  output_->set_released(true);
}

void Display::catch_up() {
  if (stale_) {
    draw();
  }
}

void Display::draw() {
  stale_ = false;
  if (output_ == nullptr || left_) {
    return;
  }
  scene_.advance(SteadyClock::now());
  const scene::Screen* screen = scene_.shown_screen();
  if (scene::Painter* guest = screen != nullptr ? screen->painter : nullptr;
      guest != visible_guest_) {
    if (scene::Painter* before = std::exchange(visible_guest_, guest)) {
      before->set_visible(false);
    }
    if (guest != nullptr) {
      guest->set_visible(true);
    }
  }
  view_.picture = {};  // so that the next one takes its memory, and its place in the cache
  post(scene_.view());
}

void Display::post(scene::View view) {
  ++revision_;
  view_ = std::move(view);
  shown_ = typesetter_->set(view_.picture.cells, scene_.glyphs(), view_.frame);
  if (posted_ != view_.frame) {
    posted_ = view_.frame;
    output_->post(view_.frame);
  }
  timer_.at(view_.changes_at);
}

void Display::when_delivered(scene::Owner client, bool read_back, Output::DeliveryHandler handler) {
  // Noted before the frame is posted, so that the write thread is woken once and not twice.
  const std::uint64_t wait = ++last_wait_;
  waits_.emplace(wait, Wait{client, read_back, std::move(handler)});
  catch_up();
  ask_output(wait);
}

void Display::ask_output(std::uint64_t wait) {
  const auto answer = [this, wait](const Delivery& delivery) {
    if (const auto ended = waits_.extract(wait)) {
      ended.mapped().handler(delivery);
    }
  };
  if (waits_.at(wait).read_back) {
    output_->read_back(answer);
  } else {
    output_->when_delivered(answer);
  }
}

void Display::forget(scene::Owner client, bool tied_screens) {
  std::erase_if(waits_, [&](const auto& wait) { return wait.second.client == client; });
  if (released_for_.erase(client) > 0 && output_ != nullptr) {
    output_->set_released(!released_for_.empty());
  }
  if (tied_screens && scene_.drop(client)) {
    redraw_soon();
  }
}

std::optional<std::string> Display::outage() const {
  if (output_ == nullptr) {
    return "it was removed from the configuration; add it again and reload";
  }
  return output_->outage();
}

void Display::report_health() {
  offline_ = outage().has_value();
  tell(offline_ ? Event::kOffline : Event::kOnline);
}

void Display::tell(Event event, const KeyPress& press) {
  ++revision_;
  for (Watcher* watcher : watchers_) {
    watcher->notice(event, *this, press);
  }
}

}  // namespace lcdctl::core
