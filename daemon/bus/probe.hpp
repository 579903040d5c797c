#pragma once

#include <ostream>

namespace lcdctl::bus {

// Prints a configuration ready to save, with what was found as its comments. It only reads from
// the devices that it finds.
void probe(std::ostream& out);

}  // namespace lcdctl::bus
