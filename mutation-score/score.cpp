// Counts the faults that were shown.
#include "mutation-score/score.hpp"

#include <fmt/core.h>

#include <map>

namespace elab::mutation_score {
namespace {

struct Tally {
  int planted = 0;
  int can_show = 0;
  int by_cases = 0;
  int by_generated = 0;

  void add(Fate const& fate) {
    ++planted;
    can_show += fate.can_show() ? 1 : 0;
    by_cases += fate.by_case ? 1 : 0;
    by_generated += fate.by_generated ? 1 : 0;
  }

  [[nodiscard]] std::string score(int shown) const {
    if (can_show == 0) return "0";
    int const thousandths = 1000 * shown / can_show;
    return fmt::format("{} ({}.{}%)", shown, thousandths / 10, thousandths % 10);
  }

  [[nodiscard]] std::string row(std::string const& name) const {
    return fmt::format("| {} | {} | {} | {} | {} |\n", name, planted, can_show, score(by_cases), score(by_generated));
  }
};

}  // namespace

std::string list_of(std::span<Fate const> fates) {
  std::string list;
  for (Fate const& fate : fates)
    list += fmt::format("{}\t{}\t{}\t{}\t{}\n", fate.fault, fate.cases_reached, fate.by_case.value_or("-"),
                        fate.by_generated.value_or("-"), fate.by_other.value_or("-"));
  return list;
}

std::string table_of(std::span<Fate const> fates) {
  std::map<std::string, Tally> folders;
  Tally all;
  for (Fate const& fate : fates) {
    folders[fate.fault.substr(0, fate.fault.rfind('/'))].add(fate);
    all.add(fate);
  }
  std::string table = "| Folder | Planted | Can show | The suite shows | Generated programs show |\n";
  table += "|---|--:|--:|--:|--:|\n";
  for (auto const& [folder, tally] : folders) table += tally.row(fmt::format("`{}`", folder));
  return table + all.row("All");
}

}  // namespace elab::mutation_score
