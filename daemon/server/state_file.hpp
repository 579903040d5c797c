#pragma once

#include <string>

#include "server/alarm.hpp"
#include "server/stages.hpp"

namespace lcdctl::server {

// Keeps screens, glyphs and settings in a file that is replaced atomically. A change is written
// before its reply goes out, until writing has taken a twentieth of the time; a flood is then
// written at that pace. Nothing here throws: trouble is logged once and the daemon runs on.
class StateFile : private Watcher {
 public:
  // Loads the file, so make it before the first Stages::configure, and only once the socket is
  // ours. A damaged file is renamed to PATH.damaged.
  StateFile(boost::asio::io_context& io, std::string path, Stages& stages);
  // Writes what is not yet written.
  ~StateFile() override;

  // From now on, keeps the state at another path.
  void move_to(std::string path);

 private:
  void edited() override;
  void use(std::string path);
  void load();
  void save();

  std::string path_;
  Stages& stages_;
  Alarm alarm_;
  scene::Time paid_until_{};  // when the time spent on writing is earned back
  bool usable_ = false;
  bool unsaved_ = false;
  bool failing_ = false;
};

}  // namespace lcdctl::server
