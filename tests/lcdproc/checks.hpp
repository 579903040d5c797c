#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "desk.hpp"

namespace lcdctl::lcdproc::testing {

inline void obeyed(Caller& caller, const Lines& commands) {
  for (const std::string& command : commands) {
    const Lines replies = caller.say(command);
    ASSERT_FALSE(replies.empty()) << command;
    for (const std::string& reply : replies) {
      ASSERT_FALSE(reply.starts_with("huh?")) << command << ": " << reply;
    }
  }
}

inline ::testing::AssertionResult refused(Caller& caller, std::string_view command,
                                          std::string_view cause) {
  const Lines replies = caller.say(command);
  if (!replies.empty() && replies[0].starts_with("huh? ") &&
      replies[0].find(cause) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << ::testing::PrintToString(replies);
}

// A screen with no heartbeat, and its id as its text.
inline void add_labelled(Caller& caller, std::string_view id, std::string_view options = "") {
  obeyed(caller,
         {fmt::format("screen_add {0}\rscreen_set {0} -heartbeat off {1}", id, options),
          fmt::format("widget_add {} w string", id), fmt::format("widget_set {0} w 1 1 {0}", id)});
}

}  // namespace lcdctl::lcdproc::testing
