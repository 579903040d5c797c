#pragma once

#include "service/arguments.hpp"

namespace lcdctl::service {

// Runs the daemon until SIGTERM or SIGINT. Throws, with the cause and the cure, if it cannot start.
void serve(const Arguments& arguments);

}  // namespace lcdctl::service
