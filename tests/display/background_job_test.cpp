#include "display/background_job.hpp"

#include <gtest/gtest.h>

#include <optional>
#include <vector>

namespace lcdctl::display {
namespace {

// Signals when the thread that holds it has ended, and so has handed in its sentence.
struct SignalAtEnd {
  ~SignalAtEnd() { event->signal(); }
  std::shared_ptr<EventFd> event;
};

// Asio has then already noted that the first is ready, and takes the second for it.
TEST(BackgroundJob, ThatReplacesAFinishedOneStillGivesItsOwnSentence) {
  boost::asio::io_context io;
  std::vector<std::string> told;
  const auto note = [&](const std::string& sentence) { told.push_back(sentence); };
  const auto first_ended = std::make_shared<EventFd>();
  const auto go = std::make_shared<EventFd>();
  const auto first = [first_ended] {
    thread_local const SignalAtEnd at_end{first_ended};
    return "first";
  };
  const auto second = [go] {
    go->wait(Duration::max());
    return "second";
  };

  std::optional<BackgroundJob> job;
  const EventFd news;
  const ReadableWatch watch(io, news.descriptor(), [&] {
    job.emplace(io, second, note);
    return false;
  });
  news.signal();
  job.emplace(io, first, note);
  first_ended->wait(Duration::max());
  io.poll();
  go->signal();
  io.run();
  EXPECT_EQ(told, std::vector<std::string>{"second"});
}

}  // namespace
}  // namespace lcdctl::display
