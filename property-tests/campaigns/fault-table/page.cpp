// A row is one reason in the known failures of an implementation, with the shortest case that is listed for it.
#include "property-tests/campaigns/fault-table/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "conformance/cases/texts.hpp"
#include "property-tests/campaigns/faults.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

using conformance::Case;
using conformance::Implementation;

constexpr std::string_view not_counted = "not counted: ";
constexpr std::string_view tick = " ✓";

constexpr std::string_view introduction = R"(# Faults in other implementations

<!-- scripts/fault-table writes this page. -->

The suite shows **{} distinct faults** against the Revised Report in implementations of ALGOL 68 on x86-64.
[Generated programs](differential-testing.md#campaigns-against-real-implementations) met {} of them. Faults in extensions,
and in other languages, are counted apart.

The faults are model-labelled from the section of each case. They were told apart by what programs show, without any
implementation's source, and symptoms with one evident cause count as one fault. A missing feature, a limit, and a point
that the definition leaves in doubt are [not counted](#not-counted).

Each row links to a case that shows the fault, and `elab conform --impl NAME FILE` runs that. A tick marks each version
that fails the case for this reason, and a question mark one that cannot run the case.

To add a fault, list its cases among the [known failures](conformance.md#known-failures) of a shipped description, all
with the same `why`, and run `scripts/fault-table`. A `why` that begins with `not counted:` goes to the last table.
)";

struct Row {
  std::string why;
  Case const* shown_by = nullptr;
  std::vector<std::string_view> versions;  // a mark for each
  bool is_generated = false;

  [[nodiscard]] bool is_counted() const { return !why.starts_with(not_counted); }
  [[nodiscard]] bool is_of_extension() const {
    return shown_by->language == Language::algol68 && shown_by->profile != "standard";
  }
};

// By the description on which the others are based. One that fails just what its base does is no version of its own.
std::map<std::string, std::vector<Implementation>> versions_by_base() {
  std::map<std::string, std::vector<Implementation>> families;
  for (std::string const& name : conformance::shipped_implementations())
    if (Implementation one = conformance::load_implementation(name); one.known_failures != one.inherited_failures)
      families[one.shipped_names.back()].push_back(std::move(one));
  for (auto& [base, versions] : families) std::ranges::sort(versions, {}, &Implementation::name);
  return families;
}

std::string why_fails(Implementation const& version, std::string const& name) {
  auto const found = version.known_failures.find(name);
  return found == version.known_failures.end() ? "" : found->second.why;
}

// The reasons that the fault files lead to. A fault's case may fail for another reason in a version that has mended it.
std::set<std::string> reasons_generated(std::vector<Implementation> const& versions) {
  std::map<std::string, std::string> reasons;  // by the name of the case
  for (Implementation const& version : versions)
    for (Fault const& fault : faults_of(version))
      if (!fault.shown_by.empty() && reasons[fault.shown_by].empty())
        reasons[fault.shown_by] = why_fails(version, fault.shown_by);
  std::set<std::string> generated;
  for (auto const& [name, why] : reasons) {
    if (why.empty()) throw InputError(fmt::format("a fault file names {}, which is no known failure", name));
    generated.insert(why);
  }
  return generated;
}

std::vector<Row> rows_of(std::vector<Implementation> const& versions, std::vector<Case> const& suite) {
  auto const merit = [](Row const& row) {
    return std::pair(std::ranges::count(row.versions, tick), -std::ssize(program_of(*row.shown_by)));
  };
  std::set<std::string> const generated = reasons_generated(versions);
  std::map<std::string, Row> by_reason;
  for (Case const& tried : suite)
    for (Implementation const& version : versions) {
      Row row{why_fails(version, tried.name), &tried};
      if (row.why.empty()) continue;
      for (Implementation const& other : versions)
        row.versions.push_back(why_fails(other, tried.name) == row.why ? tick : "");
      row.is_generated = generated.contains(row.why);
      if (Row& best = by_reason[row.why]; best.shown_by == nullptr || merit(row) > merit(best)) best = row;
    }
  std::vector<Row> rows;
  for (auto& [why, row] : by_reason) {
    // A version that skips the case may still have it in its list, from its base.
    for (std::size_t i = 1; i < versions.size(); ++i)
      if (!can_be_tried(*row.shown_by, versions[i])) row.versions[i] = " ?";
    rows.push_back(std::move(row));
  }
  std::ranges::stable_sort(rows, {}, &Row::shown_by);
  return rows;
}

// "Algol 68 Genie 3.1.2, compiled" is a product and a version, which begins with the first word that has a point.
std::size_t start_of_version(std::string const& name) { return name.rfind(' ', name.find('.')) + 1; }

std::string cells_of(Row const& row) {
  std::string text = conformance::replaced(row.why, not_counted, "");
  for (std::string const mark : {"|", "*", "<", "["}) text = conformance::replaced(text, mark, "\\" + mark);
  return fmt::format("| [{}](../conformance/suite/{}) | {} |", row.shown_by->section, row.shown_by->name, text);
}

std::string table_of(std::string const& title, std::vector<Row> const& rows,
                     std::vector<Implementation> const& versions) {
  if (rows.empty()) return "";
  std::string text = fmt::format("\n## {}: {} faults\n\n| Case | Fault |", title, rows.size());
  for (Implementation const& version : versions)
    text += " " + version.name.substr(start_of_version(version.name)) + " |";
  text += " Generated |\n|---|---|";
  for (std::size_t column = 0; column <= versions.size(); ++column) text += ":-:|";
  for (Row const& row : rows) {
    text += "\n" + cells_of(row);
    for (std::string_view const mark : row.versions) text.append(mark) += " |";
    text.append(row.is_generated ? tick : "") += " |";
  }
  return text + "\n";
}

}  // namespace

std::string fault_page() {
  std::vector<Case> const suite = conformance::read_cases({"conformance/suite"});
  std::string counted;
  std::string apart;
  std::string left_out = "\n## Not counted\n\n| Implementation | Case | Failure |\n|---|---|---|\n";
  std::size_t total = 0;
  std::ptrdiff_t generated = 0;
  for (auto const& [base, versions] : versions_by_base()) {
    std::vector<Row> of_language;
    std::vector<Row> of_extensions;
    for (Row const& row : rows_of(versions, suite)) {
      if (row.is_counted())
        (row.is_of_extension() ? of_extensions : of_language).push_back(row);
      else
        left_out += fmt::format("| {} {}\n", base, cells_of(row));
    }
    std::string const product = versions.front().name.substr(0, start_of_version(versions.front().name) - 1);
    bool const is_algol68 = versions.front().has_language(Language::algol68);
    (is_algol68 ? counted : apart) += table_of(product, of_language, versions);
    apart += table_of("Extensions of " + product, of_extensions, versions);
    if (!is_algol68) continue;
    total += of_language.size();
    generated += std::ranges::count(of_language, true, &Row::is_generated);
  }
  return fmt::format(introduction, total, generated) + counted + apart + left_out;
}

}  // namespace elab::property_tests
