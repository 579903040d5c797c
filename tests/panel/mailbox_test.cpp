#include "panel/mailbox.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <thread>

namespace lcdctl::panel {
namespace {

TEST(Mailbox, KeepsOnlyTheNewestValue) {
  Mailbox<int> mailbox;
  EXPECT_FALSE(mailbox.collect());
  for (int value = 1; value <= 5; ++value) {
    mailbox.put(value);
  }
  EXPECT_TRUE(mailbox.collect());
  EXPECT_FALSE(mailbox.collect());
  EXPECT_EQ(mailbox.newest(), 5);
}

TEST(Mailbox, NeverGivesATornOrOlderValue) {
  constexpr int kLast = 20'000;
  Mailbox<std::array<int, 32>> mailbox;
  const std::jthread writer([&] {
    std::array<int, 32> values{};
    for (int value = 1; value <= kLast; ++value) {
      values.fill(value);
      mailbox.put(values);
    }
  });
  for (int seen = 0; seen < kLast; std::this_thread::yield()) {
    mailbox.collect();
    const auto& values = mailbox.newest();
    ASSERT_GE(values[0], seen);
    seen = values[0];
    ASSERT_EQ(std::ranges::count(values, seen), 32);
  }
}

}  // namespace
}  // namespace lcdctl::panel
