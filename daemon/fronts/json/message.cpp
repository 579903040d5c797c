#include "json/message.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace lcdctl::json {
namespace {

bool needs_no_escape(std::string_view text) {
  return std::ranges::all_of(
      text, [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; });
}

}  // namespace

// dump() sets up a serializer for each value, which costs more than writing the usual ones.
Message& Message::add(std::string_view name, const nlohmann::json& value) {
  if (value.is_boolean()) {
    return add_json(name, value.get<bool>() ? "true" : "false");
  }
  if (value.is_number_integer()) {
    return add_json(name, value.is_number_unsigned() ? std::to_string(value.get<std::uint64_t>())
                                                     : std::to_string(value.get<std::int64_t>()));
  }
  if (const auto* text = value.get_ptr<const std::string*>(); text && needs_no_escape(*text)) {
    add_json(name, "\"").fields_.append(*text).push_back('"');
    return *this;
  }
  // A device's name need not be UTF-8.
  return add_json(name, value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

Message& Message::add_list(std::string_view name, const std::vector<Message>& objects) {
  add_json(name, "[");
  for (const Message& object : objects) {
    fields_.append(&object == objects.data() ? "{" : ",{").append(object.fields_).push_back('}');
  }
  fields_ += ']';
  return *this;
}

Message& Message::add_json(std::string_view name, std::string_view json) {
  if (!fields_.empty()) {
    fields_ += ',';
  }
  fields_ += '"';
  fields_ += name;
  fields_ += '"';
  fields_ += ':';
  fields_ += json;
  return *this;
}

}  // namespace lcdctl::json
