#include "lcdproc/front.hpp"

#include <fmt/format.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <spdlog/spdlog.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "lcdproc/hub.hpp"
#include "server/acceptor.hpp"
#include "server/guest_screen.hpp"

namespace lcdctl::lcdproc {
namespace {

std::string endpoint_name(std::string_view address, std::string_view port) {
  const bool ipv6 = address.find(':') != std::string_view::npos;
  return ipv6 ? fmt::format("[{}]:{}", address, port) : fmt::format("{}:{}", address, port);
}

std::string_view cure_for_listening(int error) {
  switch (error) {
    case EADDRINUSE:
      return "if LCDd has the port, stop it with `sudo systemctl disable --now lcdproc`";
    case EACCES:
      return "choose a port above 1023 in [lcdproc]";
    default:
      return "set listen in [lcdproc] to an address of this machine";
  }
}

server::Descriptor listen_on_tcp(const Options& options) {
  const std::string port = std::to_string(options.port);
  const auto failure = [&](int error) {
    return std::runtime_error(fmt::format(
        "cannot listen for LCDproc clients on {}: {}; {}", endpoint_name(options.address, port),
        std::generic_category().message(error), cure_for_listening(error)));
  };

  const addrinfo hints{.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (::getaddrinfo(options.address.c_str(), port.c_str(), &hints, &found) != 0) {
    throw failure(EINVAL);
  }
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> address(found, ::freeaddrinfo);

  server::Descriptor socket(::socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const auto enable = [&](int level, int option) {
    const int on = 1;
    return ::setsockopt(socket.get(), level, option, &on, sizeof on) == 0;
  };
  // Connections inherit the options. Keep-alive ends those of a machine that lost its power.
  if (!socket || !enable(SOL_SOCKET, SO_REUSEADDR) || !enable(SOL_SOCKET, SO_KEEPALIVE) ||
      !enable(IPPROTO_TCP, TCP_NODELAY) ||
      ::bind(socket.get(), address->ai_addr, address->ai_addrlen) != 0 ||
      ::listen(socket.get(), SOMAXCONN) != 0) {
    throw failure(errno);
  }

  std::array<char, NI_MAXSERV> bound_port{};
  ::getsockname(socket.get(), address->ai_addr, &address->ai_addrlen);
  ::getnameinfo(address->ai_addr, address->ai_addrlen, nullptr, 0, bound_port.data(),
                bound_port.size(), NI_NUMERICSERV);
  spdlog::info("listening for LCDproc clients on {}",
               endpoint_name(options.address, bound_port.data()));
  return socket;
}

class StageSeat : public Seat {
 public:
  StageSeat(server::Stage& stage, std::string_view name, scene::Painter& painter)
      : screen_(stage, name, painter) {}

  void set_priority(std::optional<int> priority) override { screen_.set_priority(priority); }
  void set_duration(scene::Duration duration) override { screen_.set_duration(duration); }
  void take_turn() override { screen_.take_turn(); }
  void repaint() override { screen_.repaint(); }

 private:
  server::GuestScreen screen_;
};

}  // namespace

class Front::Parts : public Host, public server::Watcher {
 public:
  Parts(boost::asio::io_context& io, server::Stages& stages, Options options)
      : stages_(stages),
        stage_(*stages.find(options.display)),
        alarm_(io, [this] { hub_.wake(); }),
        hub_(*this, std::move(options)),
        acceptor_(io, listen_on_tcp(hub_.options()), hub_) {
    stages_.add(*this);
  }
  ~Parts() override { stages_.remove(*this); }

  bool adopt(const Options& options) {
    if (options.address != hub_.options().address || options.port != hub_.options().port ||
        stages_.find(options.display) != &stage_) {
      return false;
    }
    hub_.set_options(options);
    return true;
  }

  const panel::Traits& traits() const override { return server::traits_of(stage_); }
  std::unique_ptr<Seat> seat(std::string_view name, scene::Painter& painter) override {
    return std::make_unique<StageSeat>(stage_, name, painter);
  }
  scene::Time now() const override { return scene::Clock::now(); }
  void wake_at(scene::Time time) override { alarm_.at(time); }
  void wake_light() override { server::wake_light(stage_); }

  void key_pressed(server::Stage& where, std::string_view key) override {
    if (&where == &stage_) {
      hub_.press(key);
    }
  }

 private:
  server::Stages& stages_;
  server::Stage& stage_;
  server::Alarm alarm_;
  Hub hub_;
  server::Acceptor acceptor_;
};

Front::Front(boost::asio::io_context& io, server::Stages& stages, Options options)
    : parts_(std::make_unique<Parts>(io, stages, std::move(options))) {}

Front::~Front() = default;

bool Front::adopt(const Options& options) { return parts_->adopt(options); }

}  // namespace lcdctl::lcdproc
