#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lcdproc/client.hpp"
#include "lcdproc/host.hpp"
#include "lcdproc/navigator.hpp"
#include "lcdproc/options.hpp"
#include "server/front.hpp"

namespace lcdctl::lcdproc {

// What the clients share: the keys, the menu on the glass, a budget and one timer. It must outlive
// the sessions that it opens.
class Hub : public server::Front {
 public:
  Hub(Host& host, Options options);

  std::unique_ptr<server::Session> open(server::Peer& peer) override;
  std::string limit_line(std::string_view why) const override;

  Host& host() const { return host_; }
  const Options& options() const { return options_; }
  void set_options(Options options);
  Budget& budget() { return budget_; }
  Navigator& navigator() { return navigator_; }
  // In the order of their arrival.
  const std::vector<Client*>& clients() const { return clients_; }

  void join(Client& client) { clients_.push_back(&client); }
  void leave(Client& client);

  // False if another reservation stands in the way.
  bool reserve(Client& client, const std::string& key, Reservation kind);
  // A button, by the display's name for it.
  void press(std::string_view button);

  // Asks for `wake` no later than that.
  void wake_by(scene::Time time);
  // Deletes the screens whose timeout has run out.
  void wake();

 private:
  std::string key_name(std::string_view button) const;
  Client* holder_of(std::string_view key) const;
  void step_screens(bool forward);

  Host& host_;
  Options options_;
  Budget budget_{kAllClientsMebibytes};
  std::vector<Client*> clients_;
  std::optional<scene::Time> wakes_at_;
  Navigator navigator_;
};

}  // namespace lcdctl::lcdproc
