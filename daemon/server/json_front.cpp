#include "server/json_front.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "protocol/limits.hpp"
#include "protocol/refusal.hpp"
#include "server/audience.hpp"
#include "server/report.hpp"

namespace lcdctl::server {
namespace {

Message reply_to(const Request& request, bool ok) {
  Message reply;
  reply.add_json("ok", ok ? "true" : "false");
  if (!request.id.empty()) {
    reply.add_json("id", request.id);
  }
  return reply;
}

std::string error_line(const Request& request, ErrorCode code, std::string_view why) {
  return reply_to(request, false)
      .add_object("error", Message().add("code", name_of(code)).add("message", why))
      .text();
}

std::string offline_message(const Stage& stage, std::string_view why) {
  return fmt::format("display {} is offline: {}", stage.name(), why);
}

Stage& stage_for(const Stages& stages, const Request& request) {
  if (Stage* stage = stages.find(request.display)) {
    return *stage;
  }
  std::vector<std::string_view> names;
  for (const Stage* stage : stages.configured()) {
    names.emplace_back(stage->name());
  }
  throw Refusal(ErrorCode::kNotFound, fmt::format("there is no display {}; use one of: {}",
                                                  quote(request.display), fmt::join(names, ", ")));
}

bool ties_a_screen(const scene::Change& change) {
  const auto* draw = std::get_if<scene::Draw>(&change);
  return draw != nullptr && draw->target.tied.value_or(false);
}

}  // namespace

class JsonFront::Client : public Session {
 public:
  Client(JsonFront& front, Peer& peer) : front_(front), peer_(peer), number_(++front.last_client_) {
    ++front_.clients_;
  }

  ~Client() override {
    --front_.clients_;
    front_.audience_->leave(peer_);
    for (const auto& stage : front_.stages_.all()) {
      stage->forget(number_, has_tied_);
    }
  }

  void take(std::string_view line) override {
    request_ = {};
    lines_cut_ = 0;
    try {
      parse_request(line, request_);
      begin(stage_for(front_.stages_, request_));
    } catch (const Refusal& refusal) {
      peer_.send(error_line(request_, refusal.code, refusal.what()));
    }
  }

  void refuse_long_line() override {
    peer_.send(error_line({}, ErrorCode::kTooLarge,
                          fmt::format("the line is past the limit of 64 KiB ({} bytes); send less "
                                      "in one request",
                                      limits::kLineBytes)));
  }

  void caught_up() override { front_.audience_->caught_up(peer_); }
  bool lingers() const override { return front_.audience_->has(peer_); }

 private:
  void begin(Stage& stage) {
    if (auto* edit = std::get_if<Edit>(&request_.body)) {
      const std::vector<scene::Change> changes = std::move(edit->changes);
      lines_cut_ = stage.apply(changes, number_);
      has_tied_ = has_tied_ || std::any_of(changes.begin(), changes.end(), ties_a_screen);
    }
    const auto* show = std::get_if<Show>(&request_.body);
    const auto* subscribe = std::get_if<Subscribe>(&request_.body);
    if (!request_.wait && show == nullptr && !(subscribe && subscribe->wants(Event::kFrame))) {
      answer(stage, {});
      return;
    }
    const bool read_back = show != nullptr && show->read_back;
    peer_.hold();
    stage.when_delivered(number_, read_back, [this, &stage, read_back](const panel::Delivery& end) {
      if (end.outcome == panel::Delivery::Outcome::kUnreadable) {
        peer_.send(error_line(request_, ErrorCode::kUnsupported, end.why));
      } else if (end.outcome == panel::Delivery::Outcome::kOffline &&
                 (request_.wait || read_back)) {
        peer_.send(
            error_line(request_, ErrorCode::kDisplayOffline, offline_message(stage, end.why)));
      } else {
        answer(stage, end.glass);
      }
      peer_.resume();
    });
  }

  void answer(Stage& stage, const std::optional<panel::Frame>& glass) {
    Message reply = reply_to(request_, true);
    if (const auto* show = std::get_if<Show>(&request_.body)) {
      add_picture(reply, stage, glass, *show);
    } else if (std::holds_alternative<Status>(request_.body)) {
      add_status(reply,
                 request_.display.empty() ? front_.stages_.configured() : std::vector{&stage});
    } else if (std::holds_alternative<ListScreens>(request_.body)) {
      stage.catch_up();
      reply.add_list("screens", screens_of(stage, scene::Clock::now()));
    } else if (lines_cut_ > 0) {
      reply.add("lines_cut", lines_cut_);
    }
    const bool about_glass =
        std::holds_alternative<Edit>(request_.body) || std::holds_alternative<Show>(request_.body);
    if (const auto outage = about_glass ? stage.outage() : std::nullopt) {
      reply.add("warning", offline_message(stage, *outage));
    }
    peer_.send(reply.text());
    if (const auto* subscribe = std::get_if<Subscribe>(&request_.body)) {
      front_.audience_->join(peer_, *subscribe, request_.display.empty() ? nullptr : &stage);
    }
  }

  void add_status(Message& reply, const std::vector<Stage*>& stages) const {
    std::vector<Message> displays;
    for (Stage* stage : stages) {
      stage->catch_up();
      displays.push_back(status_of(*stage));
    }
    reply.add("version", LCDCTL_VERSION)
        .add("protocol", kProtocolNumber)
        .add("connections", front_.clients_)
        .add_list("displays", displays);
  }

  JsonFront& front_;
  Peer& peer_;
  scene::Owner number_;
  bool has_tied_ = false;
  Request request_;  // the one being answered
  int lines_cut_ = 0;
};

JsonFront::JsonFront(Stages& stages)
    : stages_(stages), audience_(std::make_unique<Audience>(stages)) {}

JsonFront::~JsonFront() = default;

std::unique_ptr<Session> JsonFront::open(Peer& peer) {
  return std::make_unique<Client>(*this, peer);
}

std::string JsonFront::limit_line(std::string_view why) const {
  return error_line({}, ErrorCode::kLimit, why);
}

}  // namespace lcdctl::server
