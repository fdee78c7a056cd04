// Denotations (RR 8). Numbers and bits depend on the profile's sizes, so prelude/plain_values.cpp reads those.
#include <string>
#include <unordered_map>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/external_texts.hpp"
#include "reference-interp/algol68/prelude/plain_values.hpp"

namespace elab::algol68 {
namespace {

Value value_denoted_by(checked::Denotation const& denotation, Elaboration& m) {
  std::string const& text = denotation.denoted.text;
  switch (denotation.denoted.kind) {
    // RR 8.1.3.2
    case ast::Denotation::Kind::boolean: return Value::of_boolean(text == "T");
    // RR 8.1.5.2
    case ast::Denotation::Kind::empty: return Value::empty();
    case ast::Denotation::Kind::string:
      // RR 8.3.2: a row of the string-items, with the bounds 1 and their number
      if (denotation.mode->is(Head::Kind::rows)) return string_for(m, text);
      // RR 8.1.4.2.a, b
      return character_for(m, text);
    // RR 8.1.0.2, 8.2.2
    default: return yield_of_numeral(m, denotation.denoted, denotation.span);
  }
}

struct IntrinsicValues : PreludeState {
  explicit IntrinsicValues(Elaboration& /*m*/) {}
  std::unordered_map<checked::Denotation const*, Value const*> known;
};

}  // namespace

// The value is intrinsic to the denotation, so its text is read once.
Value yield_of_denotation(checked::Denotation const& denotation, Elaboration& m) {
  Value const*& value = m.state<IntrinsicValues>().known[&denotation];
  if (value == nullptr) value = &m.heap().keep(value_denoted_by(denotation, m));
  return *value;
}

}  // namespace elab::algol68
