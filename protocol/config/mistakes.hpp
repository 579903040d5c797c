#pragma once

#include <algorithm>
#include <set>

#include "config/table.hpp"

namespace lcdctl::config {

inline constexpr std::size_t kMostMistakes = 20;

// The mistakes of one document. Leaving out a wrong key can make others look wrong, as `address`
// does without `bus`. So after that, within the same heading, only values that are wrong by
// themselves are reported.
class Mistakes {
 public:
  bool any() const { return !found_.empty(); }
  void add(std::size_t line, std::string_view message) { found_.emplace(line, printable(message)); }
  void doubt_everything() { doubted_.insert(nullptr); }

  // Notes it, and takes its key out of the document. False if there is no looking further.
  bool note(const ValueError& error, toml::table& document) {
    const std::vector<toml::table*> path = path_to(error.node, document);
    const toml::table* heading = path.size() > 2 ? path[2] : error.node->as_table();
    const std::string_view message = error.what();
    if (error.by_itself || !(doubted_.contains(heading) || doubted_.contains(nullptr))) {
      add(error.node->source().begin.line, message);
    }
    if (!error.harmless || heading == error.node) {
      doubted_.insert(heading == error.node ? nullptr : heading);
    }
    if (path.empty() || message.find("limit") != std::string_view::npos) {
      return false;
    }
    path.back()->erase(
        std::find_if(path.back()->begin(), path.back()->end(),
                     [&](const auto& entry) { return holds(entry.second, error.node); }));
    return found_.size() < kMostMistakes && ++tries_ < 3 * kMostMistakes;
  }

  [[noreturn]] void raise() const {
    std::vector<std::string> lines;
    lines.reserve(found_.size());
    for (const auto& mistake : found_) {
      lines.push_back(mistake.second);
    }
    throw Error(lines);
  }

 private:
  static bool holds(const toml::node& node, const toml::node* wanted) {
    const toml::array* list = node.as_array();
    return &node == wanted ||
           (list != nullptr && std::any_of(list->begin(), list->end(),
                                           [&](const auto& item) { return holds(item, wanted); }));
  }

  // The tables from the top down to the one with the key that holds `wanted`.
  static std::vector<toml::table*> path_to(const toml::node* wanted, toml::node& from) {
    std::vector<toml::table*> path;
    const auto look_in = [&](toml::node& inner) {
      path = path.empty() ? path_to(wanted, inner) : path;
    };
    if (toml::table* table = from.as_table()) {
      for (auto&& entry : *table) {
        if (holds(entry.second, wanted)) {
          return {table};
        }
        look_in(entry.second);
      }
      if (!path.empty()) {
        path.insert(path.begin(), table);
      }
    } else if (toml::array* list = from.as_array()) {
      std::for_each(list->begin(), list->end(), look_in);
    }
    return path;
  }

  std::set<std::pair<std::size_t, std::string>> found_;
  std::set<const toml::table*> doubted_;  // null stands for all
  std::size_t tries_ = 0;
};

}  // namespace lcdctl::config
