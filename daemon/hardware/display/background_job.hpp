#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "base/event_fd.hpp"
#include "base/readable_watch.hpp"

namespace lcdctl::display {

// Works out a sentence on a thread of its own, because that may wait for a bus, and hands it to the
// Asio thread. Destroying the job abandons the thread.
class BackgroundJob {
 public:
  BackgroundJob(boost::asio::io_context& io, std::function<std::string()> work,
                const std::function<void(std::string)>& done)
      : watch_(io, result_->ready.descriptor(), [this, done] {
          const std::optional<std::string> sentence = result_->take();
          if (sentence) {
            done(*sentence);
          }
          return !sentence;
        }) {
    std::thread([work = std::move(work), result = result_] { result->put(work()); }).detach();
  }

 private:
  // Not std::future, which the released 32-bit programs' C++ library lacks.
  struct Result {
    void put(std::string sentence) {
      const std::lock_guard lock(mutex);
      text = std::move(sentence);
      ready.signal();
    }
    std::optional<std::string> take() {
      const std::lock_guard lock(mutex);
      return std::move(text);
    }

    EventFd ready;
    std::mutex mutex;
    std::optional<std::string> text;
  };

  std::shared_ptr<Result> result_ = std::make_shared<Result>();
  ReadableWatch watch_;
};

}  // namespace lcdctl::display
