#pragma once

#include <map>
#include <string>

#include "server/front.hpp"
#include "server/request.hpp"
#include "server/stages.hpp"

namespace lcdctl::server {

// The subscribers, and the events that they are sent.
class Audience : private Watcher {
 public:
  explicit Audience(Stages& stages);
  Audience(const Audience&) = delete;
  Audience& operator=(const Audience&) = delete;
  ~Audience() override;

  // Starts with how things stand. With no `only`: the default display's frames, and the other
  // events of all.
  void join(Peer& peer, const Subscribe& wishes, Stage* only);
  void leave(Peer& peer) { members_.erase(&peer); }
  bool has(Peer& peer) const { return members_.contains(&peer); }
  // Sends the newest frame to one who missed some.
  void caught_up(Peer& peer);

 private:
  struct Member {
    Subscribe wishes;
    Stage* only = nullptr;
    std::size_t last_frame = 0;  // its hash
    bool missed_frame = false;
  };

  void key_pressed(Stage& stage, std::string_view key) override;
  void health_changed(Stage& stage) override;
  void frame_delivered(Stage& stage) override;
  void broadcast(const Stage& stage, Event event, const std::string& line);
  Stage* frame_source(const Member& member) const;
  static void send_frame(Peer& peer, Member& member, const std::string& line);

  Stages& stages_;
  std::map<Peer*, Member> members_;
};

}  // namespace lcdctl::server
