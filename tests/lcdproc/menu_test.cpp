#include "checks.hpp"

namespace lcdctl::lcdproc::testing {
namespace {

class Menus : public ::testing::Test {
 protected:
  void SetUp() override { obeyed(caller, {"client_set -name demo"}); }

  void add(std::string_view item) { obeyed(caller, {fmt::format("menu_add_item {}", item)}); }

  // The events that those buttons cause, but for entering and leaving.
  Lines work(std::string_view buttons) {
    desk.press(buttons);
    Lines events;
    for (const std::string& line : caller.heard()) {
      if (!line.starts_with("menuevent enter") && !line.starts_with("menuevent leave")) {
        events.push_back(line.substr(line.find(' ') + 1));
      }
    }
    return events;
  }

  Desk desk{16, 4};
  Caller caller{desk};
};

TEST_F(Menus, WithNoMenuItsKeyDoesNothing) {
  desk.press("escape select");
  EXPECT_EQ(desk.rows(), Lines(4));
}

TEST_F(Menus, FiveButtonsOpenWorkAndCloseIt) {
  add("{} m menu More");
  add("m a action Act");
  add("m h action Secret -is_hidden true");
  desk.press("select");
  EXPECT_EQ(desk.rows(), (Lines{"██ demo ████████", ">More >", "", ""}));
  EXPECT_FALSE(desk.next_timer());
  EXPECT_EQ(work("right down select"), Lines{"select a"});
  EXPECT_EQ(desk.rows(), (Lines{"██ More ████████", ">Act", "", ""}));
  desk.press("left left");
  EXPECT_EQ(desk.rows(), Lines(4));
}

TEST_F(Menus, AnOpenMenuCoversScreensAndTakesTheirKeys) {
  add("{} a action Act");
  add_labelled(caller, "s", "-priority input");
  obeyed(caller, {"client_add_key -exclusively Enter"});
  caller.heard();
  desk.press("select escape select escape");
  EXPECT_EQ(caller.heard(),
            (Lines{"key Enter", "menuevent enter _client_menu_", "ignore s", "menuevent select a",
                   "menuevent leave _client_menu_", "listen s"}));
}

TEST_F(Menus, SeveralClientsAreListedUntilTheyGo) {
  add("{} a action Act");
  {
    Caller other(desk);
    obeyed(other, {"client_set name other", "menu_add_item {} a action Theirs"});
    desk.press("escape");
    EXPECT_EQ(desk.rows(), (Lines{"██ Menu ████████", ">demo >", " other >", ""}));
    desk.press("down select");
    EXPECT_EQ(desk.rows()[1], ">Theirs");
    obeyed(other, {"menu_set_main {}"});
  }
  EXPECT_EQ(desk.rows(), Lines(4));
  EXPECT_EQ(work("escape select"), Lines{"select a"});
}

TEST_F(Menus, SetMainChoosesWhereItOpensAndEnds) {
  add("{} m menu More");
  add("m a action Act");
  obeyed(caller, {"menu_set_main m"});
  EXPECT_EQ(work("escape select escape"), Lines{"select a"});
  EXPECT_EQ(desk.rows(), Lines(4));
}

TEST_F(Menus, NextAndPrevMakeAWizard) {
  add("{} done action Done -menu_result quit");
  add("{} n numeric Count -value 4 -next done");
  add("{} s slider Level -value 50 -next n");
  add("{} c checkbox Sure -next s");
  obeyed(caller, {"menu_set_item {} n -prev s", "menu_goto c"});
  EXPECT_EQ(work("select up select escape up select up select select"),
            (Lines{"update c on", "plus s 51", "plus s 52", "update n 5", "select done"}));
  EXPECT_EQ(desk.rows(), Lines(4));
}

TEST_F(Menus, DeletingTheOpenItemStepsOutOfIt) {
  add("{} a action Act");
  add("{} m menu More");
  add("m t alpha Text");
  obeyed(caller, {"menu_goto t", "menu_del_item {} m"});
  EXPECT_EQ(desk.rows()[1], ">Act");
  obeyed(caller, {"menu_del_item {} a"});
  EXPECT_EQ(desk.rows(), Lines(4));
}

TEST_F(Menus, ANumberOutOfRangeIsNotSent) {
  add("{} n numeric Count -value 25 -minvalue -30 -maxvalue 30");
  EXPECT_EQ(work("escape select right up select"), Lines{});
  EXPECT_EQ(desk.rows(), (Lines{"Count", "", " +35", "Use -30 to 30"}));
  EXPECT_EQ(work("down left up select"), Lines{"update n -25"});
}

TEST_F(Menus, AnAddressIsEditedDigitByDigit) {
  add("{} i ip Host -value 199.0.0.1");
  EXPECT_EQ(work("escape select up select"), Lines{});
  EXPECT_EQ(desk.rows()[3], "Not an address");
  EXPECT_EQ(work("up right right right up select"), Lines{"update i 99.100.0.1"});
  obeyed(caller, {"menu_set_item {} i -v6 true -value ::1"});
  EXPECT_EQ(work("select down select"), Lines{"update i f000::1"});
}

TEST_F(Menus, APasswordIsMaskedAndKeepsItsEncoding) {
  add("{} t alpha Word -value A\xE9 -password_char *");
  desk.press("escape");
  EXPECT_EQ(desk.rows()[1], ">Word        **");
  desk.press("select up");
  EXPECT_EQ(desk.rows()[2], " **");
  EXPECT_EQ(work("select"), Lines{"update t B\xE9"});
}

TEST_F(Menus, TheCursorStaysInAValueThatIsCutToItsLength) {
  add("{} t alpha Word -value ABC -maxlength 2");
  desk.press("escape select right right up right right right up");
  EXPECT_EQ(desk.view().frame.cursor.col, 3);
  EXPECT_EQ(work("select"), Lines{"update t AB"});
}

TEST_F(Menus, ANewValueFromTheClientReplacesTheOneBeingEdited) {
  add("{} t alpha Word -value AB");
  desk.press("escape select up");
  obeyed(caller, {"menu_set_item {} t -text Name"});
  EXPECT_EQ(desk.rows(), (Lines{"Name", "", " BB", ""}));
  obeyed(caller, {"menu_set_item {} t -value Z"});
  EXPECT_EQ(work("select"), Lines{"update t Z"});
}

TEST(SmallMenus, OneRowOfEightIsEnough) {
  Desk desk(8, 1);
  Caller caller(desk);
  obeyed(caller, {"client_set name demo", "menu_add_item {} a action First",
                  "menu_add_item {} n numeric N -value 7"});
  desk.press("escape");
  EXPECT_EQ(desk.rows()[0], ">First ↓");
  desk.press("down select up select");
  EXPECT_EQ(desk.rows()[0], ">N    8↑");
}

}  // namespace
}  // namespace lcdctl::lcdproc::testing
