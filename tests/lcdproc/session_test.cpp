#include "checks.hpp"

namespace lcdctl::lcdproc::testing {
namespace {

TEST(Words, BothKindsOfQuoteAndEscapes) {
  EXPECT_EQ(split_words(R"( a  "b {c}" {d "e"} "" f\ g "\t\"\\" )"),
            (Lines{"a", "b {c}", "d \"e\"", "", "f g", "\t\"\\"}));
}

TEST(Words, AWordIsUtf8IfItCanBeAndElseLatin1) {
  EXPECT_EQ(to_utf8("Grüße"), "Grüße");
  EXPECT_EQ(to_utf8("Gr\xFC\xDF"), "Grüß");
  EXPECT_EQ(to_utf8("\xC3\xA9\xE9"), "Ã©é");
  EXPECT_EQ(to_utf8("\uFFFD"), "\uFFFD");
}

TEST(Session, TheGreetingHasTheDisplaysSize) {
  Desk desk(40, 4);
  Caller caller(desk, false);
  EXPECT_TRUE(refused(caller, "screen_add s", "hello first"));
  EXPECT_EQ(caller.say("hello"),
            Lines{"connect LCDproc 0.5.9 protocol 0.3 lcd wid 40 hgt 4 cellwid 5 cellhgt 8"});
  EXPECT_EQ(caller.say("noop"), Lines{"noop complete"});
}

TEST(Session, AFaultIsNamedWithItsCure) {
  Desk desk;
  Caller caller(desk);
  EXPECT_TRUE(refused(caller, "scren_add s", "the nearest is screen_add"));
  EXPECT_TRUE(refused(caller, "screen_add", "usage: screen_add SCREEN"));
  EXPECT_TRUE(refused(caller, "screen_add {s", "end it with }"));
  EXPECT_TRUE(refused(caller, "screen_add s\\", "backslash"));
  EXPECT_TRUE(refused(caller, "widget_add s w string", "make it with screen_add"));
}

TEST(Session, NulAndCarriageReturnEndACommand) {
  Desk desk;
  Caller caller(desk);
  EXPECT_EQ(caller.say(std::string_view("\0noop\r\0noop\0", 12)), Lines(2, "noop complete"));
}

TEST(Session, NothingAfterByeIsObeyed) {
  Desk desk;
  Caller caller(desk);
  EXPECT_EQ(caller.say("bye\rnoop"), Lines{});
  EXPECT_TRUE(caller.closed);
}

TEST(Session, AnHttpRequestIsCutOffBeforeItsBody) {
  Desk desk;
  Caller caller(desk, false);
  caller.say("POST / HTTP/1.1");
  caller.say("Host: 127.0.0.1:13666");
  EXPECT_TRUE(caller.closed);
  EXPECT_EQ(caller.say("hello"), Lines{});
}

TEST(Session, AnIdCannotForgeALine) {
  Desk desk;
  Caller caller(desk);
  obeyed(caller, {R"(screen_add "a\nkey Enter")"});
  EXPECT_EQ(caller.heard(), Lines{"listen a key Enter"});
}

TEST(Keys, ASharedKeyGoesToTheVisibleClientAndAnExclusiveOneAlways) {
  Desk desk;
  Caller front(desk);
  Caller behind(desk);
  add_labelled(front, "a", "-priority foreground");
  add_labelled(behind, "b");
  obeyed(behind, {"client_add_key Up Down", "client_add_key -exclusively F1"});
  obeyed(front, {"client_add_key -shared Up Enter"});
  EXPECT_TRUE(refused(front, "client_add_key F1", "reserved already"));
  EXPECT_TRUE(refused(front, "client_add_key -exclusively Down", "reserved already"));
  front.heard();

  desk.press("up down f1 select");
  EXPECT_EQ(front.heard(), (Lines{"key Up", "key Enter"}));
  EXPECT_EQ(behind.heard(), Lines{"key F1"});

  obeyed(behind, {"client_del_key F1"});
  desk.press("f1");
  EXPECT_EQ(behind.heard(), Lines{});
}

TEST(Keys, AReservationEndsWithItsConnection) {
  Desk desk(16, 2, {.keys = {{"red", "Stop"}}});
  Caller second(desk);
  {
    Caller first(desk);
    obeyed(first, {"client_add_key -exclusively Stop"});
  }
  obeyed(second, {"client_add_key -exclusively Stop"});
  desk.press("red");
  EXPECT_EQ(second.heard(), Lines{"key Stop"});
}

TEST(Keys, LeftAndRightStepThroughEqualScreens) {
  Desk desk;
  Caller caller(desk);
  add_labelled(caller, "a");
  add_labelled(caller, "low", "-priority background");
  add_labelled(caller, "b");
  add_labelled(caller, "c");
  std::string seen;
  for (const char* button : {"right", "right", "right", "left", "left"}) {
    desk.press(button);
    seen += desk.rows()[0];
  }
  EXPECT_EQ(seen, "bcacb");
}

}  // namespace
}  // namespace lcdctl::lcdproc::testing
