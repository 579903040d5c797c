#pragma once

#include <vector>

#include "server/message.hpp"
#include "server/request.hpp"
#include "server/stage.hpp"

// What a stage looks like in replies and events.
namespace lcdctl::server {

// The fields of `show`. Where `glass` is given, they tell what it holds, not what was intended.
void add_picture(Message& message, const Stage& stage, const std::optional<panel::Frame>& glass,
                 const Show& show);
Message status_of(const Stage& stage);
std::vector<Message> screens_of(const Stage& stage, scene::Time now);

Message cursor_message(const panel::Cursor& cursor);

}  // namespace lcdctl::server
