#include "json/field.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <nlohmann/json.hpp>

#include "protocol/encoding.hpp"
#include "protocol/nearest.hpp"
#include "protocol/refusal.hpp"
#include "scene/contents.hpp"

namespace lcdctl::json {
namespace {

std::string described(const nlohmann::json& value) {
  if (value.is_string()) {
    return quote(value.get_ref<const std::string&>());
  }
  if (value.is_array()) {
    return fmt::format("a list of {}", value.size());
  }
  return value.is_object() ? "an object" : value.dump();
}

std::string advice(std::string_view typed, const Names& known) {
  const std::string_view meant = likely_name(typed, known);
  return meant.empty() ? "use " + listed(known) : fmt::format("did you mean \"{}\"?", meant);
}

}  // namespace

Field Field::inner(const nlohmann::json* value, std::string_view name) const {
  Field field(value, name, *specs_);
  field.forgiving_ = forgiving_;
  return field;
}

const std::string* Field::typed() const {
  return forgiving_ && value_ != nullptr ? value_->get_ptr<const std::string*>() : nullptr;
}

std::optional<double> Field::as_number() const {
  if (const std::string* word = typed()) {
    return spec().kind == Spec::Kind::kSeconds ? seconds_in(*word) : number_in(*word);
  }
  return value_ != nullptr && value_->is_number() ? std::optional(value_->get<double>())
                                                  : std::nullopt;
}

const Spec& Field::spec() const {
  static const Spec anything;
  const Spec* found = find_named(*specs_, name_);
  return found != nullptr ? *found : anything;
}

void Field::refuse(std::string_view wanted) const {
  throw Refusal(ErrorCode::kBadRequest,
                value_ == nullptr
                    ? fmt::format("{} is missing; give {}", name_, wanted)
                    : fmt::format("{}{} must be {}, not {}", in_list_ ? "each of " : "", name_,
                                  wanted, described(*value_)));
}

Field Field::operator[](std::string_view name) const {
  if (value_ == nullptr || !value_->is_object()) {
    refuse("a JSON object");
  }
  // Most look-ups are for a field that is absent, and the names' lengths alone rule those out.
  for (const auto& [member, value] : value_->get_ref<const nlohmann::json::object_t&>()) {
    if (member == name) {
      return inner(&value, name);
    }
  }
  return inner(nullptr, name);
}

Field Field::as_request() const {
  const std::string name = (*this)["cmd"].text();
  const Section* request = find_named(requests(), name);
  if (request == nullptr) {
    throw Refusal(ErrorCode::kUnknownCommand, fmt::format("unknown command {}; {}", quote(name),
                                                          advice(name, names_of(requests()))));
  }
  for (const auto& [member, value] : value_->get_ref<const nlohmann::json::object_t&>()) {
    if (find_named(request->specs, member) == nullptr) {
      throw Refusal(ErrorCode::kBadRequest,
                    fmt::format("{} has no field {}; {}", name, quote(member),
                                advice(member, names_of(request->specs))));
    }
  }
  Field fields(value_, name_, request->specs);
  fields.forgiving_ = true;
  return fields;
}

std::vector<Field> Field::list(std::size_t least, std::size_t most) const {
  if (forgiving_ && least <= 1 && value_ != nullptr &&
      (value_->is_string() || value_->is_number())) {
    return {*this};
  }
  if (value_ == nullptr || !value_->is_array() || value_->size() < least || value_->size() > most) {
    refuse(least == most ? fmt::format("a list of {}", least)
           : most < std::numeric_limits<std::size_t>::max()
               ? fmt::format("a list of {} to {}", least, most)
               : "a list");
  }
  std::vector<Field> elements;
  elements.reserve(value_->size());
  for (const nlohmann::json& element : *value_) {
    elements.emplace_back(inner(&element, name_)).in_list_ = true;
  }
  return elements;
}

bool Field::flag() const {
  if (forgiving_ && *this && (value_->is_string() || value_->is_number())) {
    if (const auto meant = flag_in(text())) {
      return *meant;
    }
  }
  if (value_ == nullptr || !value_->is_boolean()) {
    refuse("true or false");
  }
  return value_->get<bool>();
}

int Field::integer(int least, int most) const {
  const double value = as_number().value_or(0.5);
  if (value != std::floor(value) || value < least || value > most) {
    const bool any = least == INT_MIN;
    refuse(any ? "a whole number of up to nine digits"
               : fmt::format("a whole number from {} to {}", least, most));
  }
  return static_cast<int>(value);
}

int Field::integer() const {
  const Spec& own = spec();
  return own.values.ends_with("on the display") ? integer(INT_MIN, INT_MAX)
                                                : integer(own.least, own.most);
}

double Field::number() const {
  const double least = spec().least;
  const double most = spec().most;
  const std::optional<double> value = as_number();
  if (!value || *value < least || *value > most) {
    refuse(fmt::format("a number from {} to {}", least, most));
  }
  return *value;
}

std::string Field::text() const {
  if (value_ == nullptr || !(value_->is_string() || (forgiving_ && value_->is_number()))) {
    refuse("a string");
  }
  return value_->is_string() ? value_->get<std::string>() : value_->dump();
}

bool Field::is_word(std::string_view word) const {
  return typed() != nullptr && choice_in(*typed(), {word});
}

std::string Field::key_name() const {
  std::string name = is_text() ? text() : "";
  if (!is_plain_name(name)) {
    refuse("a key's name, such as \"up\"");
  }
  return name;
}

std::string Field::screen_name() const {
  std::string name = text();
  if (name.empty() || name.size() > scene::kScreenNameBytes || printable(name) != name) {
    refuse(
        fmt::format("a name of 1 to {} bytes with no control character", scene::kScreenNameBytes));
  }
  return name;
}

Colour Field::colour() const {
  const auto named = typed() != nullptr ? colour_in(*typed()) : std::nullopt;
  const std::vector<Field> parts = named ? std::vector<Field>() : list(3, 3);
  const auto level = [&](int part) {
    return static_cast<std::uint8_t>(named ? (*named)[part] : parts[part].integer(0, 255));
  };
  return {level(0), level(1), level(2)};
}

Bitmap Field::bitmap() const {
  Bitmap dots{};
  std::ranges::transform(list(), dots.begin(), [](const Field& row) { return row.integer(); });
  return dots;
}

std::size_t Field::choice_index() const {
  const auto found =
      *this && value_->is_string() ? choice_in(text(), spec().choices) : std::nullopt;
  if (!found) {
    refuse("one of \"" + joined(spec().choices, "\", \"") + '"');
  }
  return *found;
}

}  // namespace lcdctl::json
