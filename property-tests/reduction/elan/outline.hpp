// The constructs of an Elan program as stretches of its text, with what a reducer or a mutator needs to know.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests::elan {

struct Outline {
  struct Part {
    Stretch stretch;
  };
  using List = std::vector<Part>;

  struct Unit {
    enum class Form : std::uint8_t { name, denoter, declaration, enclosed, other };

    Stretch stretch;
    Form form = Form::other;
    std::string type;  // as a declarer, or VOID; empty if it has none of its own, or a fault leaves it unknown
    bool is_variable = false;
    bool is_in_synonym = false;   // so it is executed wherever that is applied
    std::size_t end_of_body = 0;  // where a refinement that it could invoke may be added
  };
  // A name that stands for a text: an object or a synonym with its value or declarer, or a refinement.
  struct Definition {
    std::string name;
    Stretch meaning;
    Stretch whole;  // what goes once the name is no longer applied
  };
  struct Routine {
    std::string name;
    List parameters;  // each with its declarer, if it has that to itself
    Stretch body;
  };
  struct Call {
    std::string name;
    List parameters;
  };

  std::vector<Unit> units;  // each before those within it
  std::vector<List> paragraphs;
  std::vector<List> lists;  // of elements, parameters, definitions, fields, labels or exports
  // Packets, declarations of a bottom-up-part and refinements, each with its separator.
  List large_parts;
  // Branches, parts of repetitions, operators with their operands, and names in tails.
  List optional_parts;
  List declarers;
  List operators;  // dyadic
  std::vector<Definition> definitions;
  std::vector<Routine> routines;
  std::vector<Call> calls;

  // Of the main-packet. The bottom-up-part ends where the body begins.
  Stretch bottom_up_part;
  Stretch body;
  List root;
};

// Nothing if the text cannot be parsed. It need not be legal.
std::optional<Outline> outline_of(std::string const& text, Profile const& profile);

}  // namespace elab::property_tests::elan
