// The outline of an ALGOL 68 program: where each construct lies in the text, and of what kind it is.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests::algol68 {

// A construct of a program's text, with only what a reducer needs to know of it.
struct Node {
  enum class Form : std::uint8_t {
    series,        // of phrases
    declaration,   // of its declarers and definitions
    definition,    // of its source or declarer, if any
    display,       // of its units
    call,          // of its primary and then its parameters or subscripts
    routine,       // of its parameters, its declarer and its unit
    alternatives,  // of the parts of a case-clause
    identifier,
    unit,       // any other
    structure,  // of its fields
    declarer,   // any other
    part,       // a field, a parameter or a case-part
  };

  Form form = Form::unit;
  Stretch stretch;
  std::vector<Node> parts;
  std::string name;  // that it defines or applies
};

inline bool is_declarer(Node const& node) {
  return node.form == Node::Form::declarer || node.form == Node::Form::structure;
}
inline bool is_unit(Node const& node) {
  return node.form >= Node::Form::display && node.form <= Node::Form::unit && node.form != Node::Form::alternatives;
}

// Nothing if the text cannot be parsed.
std::optional<Node> outline_of(std::string const& text, Profile const& profile);

}  // namespace elab::property_tests::algol68
