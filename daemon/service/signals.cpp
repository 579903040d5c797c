#include "service/signals.hpp"

#include <sys/signalfd.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace lcdctl::service {
namespace {

int open_signals() {
  sigset_t wanted;
  sigemptyset(&wanted);
  for (const int number : {SIGHUP, SIGINT, SIGTERM}) {
    sigaddset(&wanted, number);
  }
  pthread_sigmask(SIG_BLOCK, &wanted, nullptr);
  const int descriptor = signalfd(-1, &wanted, SFD_NONBLOCK | SFD_CLOEXEC);
  if (descriptor < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot listen for signals");
  }
  return descriptor;
}

}  // namespace

Signals::Signals(boost::asio::io_context& io, std::function<void(int)> handler)
    : signals_(io, open_signals()), handler_(std::move(handler)) {
  // Neither a log that nobody reads any more nor a limit on file sizes may end the daemon.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  wait();
}

void Signals::wait() {
  signals_.async_wait(boost::asio::posix::stream_descriptor::wait_read,
                      [this](const boost::system::error_code& error) {
                        if (error) {
                          return;
                        }
                        signalfd_siginfo signal{};
                        while (read(signals_.native_handle(), &signal, sizeof signal) > 0) {
                          handler_(static_cast<int>(signal.ssi_signo));
                        }
                        wait();
                      });
}

}  // namespace lcdctl::service
