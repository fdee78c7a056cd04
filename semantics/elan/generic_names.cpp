// Finds the definitions of a generic name by the types of their parameters, without going through all of them.
#include <algorithm>
#include <cstddef>
#include <vector>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

using checked::Routine;
using Meanings = std::vector<Meaning const*>;

// Elan-1 procedure-call: a definition hides an outer one with parameters of the same types.
Routine const* innermost_taking(Meanings const& meanings, Parameters const& parameters) {
  for (Meaning const* const meaning : meanings)
    if (auto const found = meaning->by_parameters.find(parameters); found != meaning->by_parameters.end())
      return found->second;
  return nullptr;
}

bool is_hidden(Routine const* routine, Meanings const& meanings) {
  return innermost_taking(meanings, routine->type->types_of_parts()) != routine;
}

// The types of the arguments before the first that may fit another type than its own.
Parameters fixed_beginning(Arguments const& arguments) {
  using enum Type::Form;
  Parameters types;
  for (auto const& [unit, bare_procedure] : arguments) {
    if (bare_procedure != nullptr || unit->type->is(erroneous, leaving, display, nil)) break;
    types.push_back(unit->type);
  }
  return types;
}

bool begins_with(Parameters const& parameters, Parameters const& beginning) {
  return parameters.size() >= beginning.size() && std::equal(beginning.begin(), beginning.end(), parameters.begin());
}

}  // namespace

Routine const* index_definition(Checker& c, ast::Name const& name, Routine const& routine) {
  Meaning& meaning = c.level->names.at(name.text);
  auto const [entry, is_new] = meaning.by_parameters.try_emplace(routine.type->types_of_parts(), &routine);
  if (std::ranges::count(entry->first, c.erroneous) == 0) return is_new ? nullptr : entry->second;
  if (is_new) meaning.with_faults.push_back(&routine);
  return nullptr;
}

Routines first_definitions(Checker const& c, ast::Name const& name, std::size_t most) {
  Meanings const meanings = generic_meanings(c, name);
  Routines definitions;
  for (Meaning const* const meaning : meanings)
    for (Routine const* const routine : meaning->routines) {
      if (definitions.size() == most) return definitions;
      if (!is_hidden(routine, meanings)) definitions.push_back(routine);
    }
  return definitions;
}

Routine const* definition_taking(Checker const& c, ast::Name const& name, Parameters const& parameters) {
  return innermost_taking(generic_meanings(c, name), parameters);
}

Routines candidates_for(Checker const& c, ast::Name const& name, Arguments const& arguments) {
  Meanings const meanings = generic_meanings(c, name);
  Parameters const beginning = fixed_beginning(arguments);
  Routines candidates;
  for (Meaning const* const meaning : meanings) {
    Routines own = meaning->with_faults;
    for (auto entry = meaning->by_parameters.lower_bound(beginning);
         entry != meaning->by_parameters.end() && begins_with(entry->first, beginning); ++entry) {
      own.push_back(entry->second);
      // The shortest comes first, and no longer one can agree.
      if (beginning.size() == arguments.size()) break;
    }
    std::ranges::sort(own, {}, &Routine::number);
    own.erase(std::unique(own.begin(), own.end()), own.end());
    for (Routine const* const routine : own)
      if (meaning == meanings.front() || !is_hidden(routine, meanings)) candidates.push_back(routine);
  }
  return candidates;
}

}  // namespace elab::elan
