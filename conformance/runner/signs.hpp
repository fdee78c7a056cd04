// How an implementation shows that it has rejected a program, stopped it, or failed by itself.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "conformance/runner/process.hpp"
#include "support/files/toml_table.hpp"

namespace elab::conformance {

// One of these exit statuses or signals and, if any is given, one of these texts in either output.
struct Sign {
  std::vector<std::int64_t> statuses;
  std::vector<std::string> texts;
  std::vector<int> signals;

  // With neither statuses nor signals, any end but success will do.
  [[nodiscard]] bool is_shown_by(ProcessEnd const& end) const;
  [[nodiscard]] bool is_empty() const { return statuses.empty() && texts.empty() && signals.empty(); }
  // As an inline table.
  [[nodiscard]] std::string as_toml() const;
};

// Throws InputError.
Sign sign_of(TomlTable const& table);

bool says(ProcessEnd const& end, std::string const& text);

}  // namespace elab::conformance
