#include "board.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <mutex>
#include <new>

namespace lcdctl::standin {
namespace {

constexpr Nanos kSecond = 1000 * sim::kMilli;

// ThreadSanitizer sees this one, though not the board's own.
std::mutex threads_of_this_process;

Board* map_board() {
  const Path path = inside("/board");
  const int fd = open(path.data(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  const bool fresh = lseek(fd, 0, SEEK_END) == 0;
  void* memory = ftruncate(fd, sizeof(Board)) == 0
                     ? mmap(nullptr, sizeof(Board), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0)
                     : MAP_FAILED;
  if (memory == MAP_FAILED) {
    std::perror(path.data());
    std::abort();
  }
  close(fd);
  return fresh ? new (memory) Board : static_cast<Board*>(memory);
}

}  // namespace

const char* folder() { return std::getenv("LCDCTL_STANDIN"); }

Path inside(const char* tail) {
  Path path;
  std::snprintf(path.data(), path.size(), "%s%s", folder(), tail);
  return path;
}

Path request_path(int request) {
  Name tail;
  std::snprintf(tail.data(), tail.size(), "/requests/%d", request);
  return inside(tail.data());
}

Board& board() {
  static Board* const mapped = map_board();
  return *mapped;
}

int this_process() {
  static const int id = getpid();
  return id;
}

Lock::Lock() {
  const int self = this_process();
  threads_of_this_process.lock();
  // Sleeping, not spinning, lets an ordinary holder run beside a real-time waiter.
  for (int holder = 0; !board().locked_by.compare_exchange_strong(holder, self);) {
    if (holder == 0 || kill(holder, 0) == 0 || errno != ESRCH) {
      holder = 0;
      sleep_until(now() + 20 * sim::kMicro);
    }
  }
}

Lock::~Lock() {
  board().locked_by = 0;
  threads_of_this_process.unlock();
}

Nanos now() {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * kSecond + time.tv_nsec;
}

void sleep_until(Nanos time) {
  timespec until{};
  until.tv_sec = time / kSecond;
  until.tv_nsec = time % kSecond;
  // An adapter's interrupt comes on time, whatever slack the caller's timers have.
  const int slack = prctl(PR_GET_TIMERSLACK);
  prctl(PR_SET_TIMERSLACK, 1UL);
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, nullptr) == EINTR) {
  }
  prctl(PR_SET_TIMERSLACK, static_cast<unsigned long>(slack));
}

}  // namespace lcdctl::standin
