// What became of each planted fault, as a list and as a table of scores.
#pragma once

#include <optional>
#include <span>
#include <string>

namespace elab::mutation_score {

// With the name of a program of each kind that shows the fault, if any does.
struct Fate {
  std::string fault;
  std::size_t cases_reached = 0;
  std::optional<std::string> by_case;
  std::optional<std::string> by_generated;
  std::optional<std::string> by_other;

  [[nodiscard]] bool can_show() const { return by_case || by_generated || by_other; }
};

// A line for each, with tabs between its fields and a dash for no program.
std::string list_of(std::span<Fate const> fates);

// In Markdown, with a row for each folder and one for all. A score is of the faults that can show, rounded down.
std::string table_of(std::span<Fate const> fates);

}  // namespace elab::mutation_score
