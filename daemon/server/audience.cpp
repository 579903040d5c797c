#include "server/audience.hpp"

#include <array>
#include <nlohmann/json.hpp>
#include <utility>

#include "server/names.hpp"
#include "server/report.hpp"

namespace lcdctl::server {
namespace {

Message event_message(Event event) { return Message().add("event", name_in(kEventNames, event)); }

std::string frame_line(const Stage& stage, bool dots) {
  Message message = event_message(Event::kFrame);
  add_picture(message, stage, stage.outage() ? std::nullopt : stage.glass(), {false, dots});
  return message.text();
}

std::string health_line(const Stage& stage) {
  const std::optional<std::string> outage = stage.outage();
  Message message =
      event_message(outage ? Event::kOffline : Event::kOnline).add("display", stage.name());
  return (outage ? message.add("reason", *outage) : message).text();
}

}  // namespace

Audience::Audience(Stages& stages) : stages_(stages) { stages_.add(*this); }

Audience::~Audience() { stages_.remove(*this); }

void Audience::join(Peer& peer, const Subscribe& wishes, Stage* only) {
  Member& member = members_[&peer] = {wishes, only};
  if (const Stage* source = frame_source(member)) {
    send_frame(peer, member, frame_line(*source, wishes.dots));
  }
  for (const Stage* stage : only != nullptr ? std::vector{only} : stages_.configured()) {
    if (wishes.wants(Event::kOffline) && stage->outage()) {
      peer.send(health_line(*stage));
    }
  }
}

void Audience::caught_up(Peer& peer) {
  if (const auto found = members_.find(&peer); found != members_.end()) {
    Member& member = found->second;
    if (const Stage* source = frame_source(member); source != nullptr && member.missed_frame) {
      send_frame(peer, member, frame_line(*source, member.wishes.dots));
    }
  }
}

void Audience::key_pressed(Stage& stage, std::string_view key) {
  broadcast(stage, Event::kKey,
            event_message(Event::kKey).add("display", stage.name()).add("key", key).text());
}

void Audience::health_changed(Stage& stage) {
  broadcast(stage, stage.outage() ? Event::kOffline : Event::kOnline, health_line(stage));
}

void Audience::frame_delivered(Stage& stage) {
  std::array<std::string, 2> lines;  // without and with dots
  for (auto& [peer, member] : members_) {
    if (frame_source(member) == &stage) {
      std::string& line = lines[member.wishes.dots ? 1 : 0];
      if (line.empty()) {
        line = frame_line(stage, member.wishes.dots);
      }
      send_frame(*peer, member, line);
    }
  }
}

void Audience::broadcast(const Stage& stage, Event event, const std::string& line) {
  for (const auto& [peer, member] : members_) {
    if (member.wishes.wants(event) && (member.only == nullptr || member.only == &stage)) {
      peer->send(line);
    }
  }
}

Stage* Audience::frame_source(const Member& member) const {
  if (!member.wishes.wants(Event::kFrame)) {
    return nullptr;
  }
  return member.only != nullptr ? member.only : stages_.find("");
}

void Audience::send_frame(Peer& peer, Member& member, const std::string& line) {
  member.missed_frame = peer.behind();
  const std::size_t hash = std::hash<std::string>()(line);
  if (!member.missed_frame && std::exchange(member.last_frame, hash) != hash) {
    peer.send(line);
  }
}

}  // namespace lcdctl::server
