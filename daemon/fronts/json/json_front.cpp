#include "json/json_front.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "core/client.hpp"
#include "json/commands.hpp"
#include "json/report.hpp"
#include "protocol/limits.hpp"

namespace lcdctl::json {
namespace {

using core::Event;

Message reply_to(const std::string& id, bool ok) {
  Message reply;
  reply.add_json("ok", ok ? "true" : "false");
  if (!id.empty()) {
    reply.add_json("id", id);
  }
  return reply;
}

std::string error_line(const std::string& id, ErrorCode code, std::string_view why) {
  return reply_to(id, false)
      .add_object("error", Message().add("code", name_of(code)).add("message", why))
      .text();
}

Message event_message(Event event) {
  return Message().add("event", word_for(event, "subscribe", "events"));
}

}  // namespace

class JsonFront::Session : public net::Session, private core::Client {
 public:
  Session(JsonFront& front, net::Peer& peer)
      : Client(front.displays_, ++front.last_session_), front_(front), peer_(peer) {
    ++front_.sessions_;
  }
  ~Session() override { --front_.sessions_; }

  void take(std::string_view line) override {
    try {
      if (!carry_out(parse_request(line, id_))) {
        peer_.hold();
      }
    } catch (const Refusal& refusal) {
      refuse(refusal);
    }
  }

  void refuse_long_line() override {
    peer_.send(error_line({}, ErrorCode::kTooLarge,
                          fmt::format("the line is past the limit of 64 KiB ({} bytes); send less "
                                      "in one request",
                                      limits::kLineBytes)));
  }

  void caught_up() override { tell_frames(); }
  bool lingers() const override { return subscription().has_value(); }

 private:
  void refuse(const Refusal& refusal) override {
    peer_.send(error_line(id_, refusal.code, refusal.what()));
    peer_.resume();
  }

  void answer(core::Display& display, const core::Request& request, const Result& result) override {
    Message reply = reply_to(id_, true);
    if (const auto* show = std::get_if<core::Show>(&request.body)) {
      add_picture(reply, display, result.glass, *show);
    } else if (std::holds_alternative<core::Status>(request.body)) {
      add_status(reply,
                 request.display.empty() ? front_.displays_.configured() : std::vector{&display},
                 front_.sessions_);
    } else if (std::holds_alternative<core::ListScreens>(request.body)) {
      reply.add_list("screens", screens_of(display, SteadyClock::now()));
    } else if (std::holds_alternative<core::ListGlyphs>(request.body)) {
      reply.add_list("glyphs", glyphs_of(display));
    } else if (const auto* wishes = std::get_if<core::Subscribe>(&request.body)) {
      last_frames_.clear();
      all_frames_ = wishes->all;
    } else if (result.lines_cut > 0) {
      reply.add("lines_cut", result.lines_cut);
    }
    peer_.send((result.warning.empty() ? reply : reply.add("warning", result.warning)).text());
    peer_.resume();
  }

  void tell(Event event, core::Display& display, const core::KeyPress& press) override {
    if (event == Event::kFrame) {
      tell_frame(display);
      return;
    }
    if (event == Event::kDisplays) {
      peer_.send(event_message(event).text());
      return;
    }
    Message message = event_message(event).add("display", display.name());
    if (event == Event::kKey) {
      message.add("key", press.key)
          .add("screen", name_or_null(press.screen))
          .add("taken", press.taken);
    } else if (event == Event::kOffline) {
      message.add("reason", display.outage().value_or(""));
    }
    peer_.send(message.text());
  }

  // A slow reader gets the newest frame when it has caught up.
  void tell_frame(core::Display& display) {
    if (peer_.behind()) {
      return;
    }
    const bool dots = subscription().value_or(core::Subscribe{}).dots;
    FrameLine& line = front_.frame_lines_[dots ? 1 : 0];
    if (const std::pair of{&std::as_const(display), display.revision()};
        std::exchange(line.of, of) != of) {
      Message message = event_message(Event::kFrame);
      add_picture(message, display, display.outage() ? std::nullopt : display.glass(),
                  {false, dots});
      line.text = message.text();
    }
    if (const std::size_t hash = std::hash<std::string>()(line.text);
        std::exchange(last_frames_[all_frames_ ? &display : nullptr], hash) != hash) {
      peer_.send(line.text);
    }
  }

  JsonFront& front_;
  net::Peer& peer_;
  std::string id_;  // of the request being answered, as JSON; empty if it has none
  bool all_frames_ = false;
  std::map<const core::Display*, std::size_t> last_frames_;  // their hashes
};

std::unique_ptr<net::Session> JsonFront::open(net::Peer& peer) {
  return std::make_unique<Session>(*this, peer);
}

std::string JsonFront::limit_line(std::string_view why) const {
  return error_line({}, ErrorCode::kLimit, why);
}

}  // namespace lcdctl::json
