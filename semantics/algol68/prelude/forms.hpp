// RR 10.1.3: the forms from which the preludes are obtained. docs/spec-mapping/algol68-prelude.md gives their format.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace elab::algol68 {

// RR 10.1.1.A, and the particular-postlude.
enum class External : std::uint8_t { standard, library, system, particular, postlude };

struct PreludeForm {
  enum class Kind : std::uint8_t { identity, mode, priority, operation, label };

  std::string_view text;  // without its go-on-symbol
  std::string_view head;  // the part of the text that gives its indicators
  std::string_view section;
  std::string_view feature;  // empty for a form of the Report
  Kind kind = Kind::identity;

  [[nodiscard]] External external() const;
};

PreludeForm form_of(std::string_view text);
std::vector<PreludeForm> read_forms(std::string_view file);
// Those of forms/*.forms.
std::vector<PreludeForm> const& shipped_forms();

}  // namespace elab::algol68
