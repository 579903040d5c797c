#pragma once

#include "lcdproc/options.hpp"
#include "settings/table.hpp"

namespace lcdctl::settings {

lcdproc::Options read_lcdproc(const Table& table, const Names& displays);

}  // namespace lcdctl::settings
