#pragma once

namespace lcdctl::service {

// Sends spdlog's default logger to stderr, as "lcdctld: message". Where stderr is the journal, each
// line carries its priority instead of the name.
void start_logging();

}  // namespace lcdctl::service
