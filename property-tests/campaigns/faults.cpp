// Reads files of known faults, and finds the one that fits a disagreement.
#include "property-tests/campaigns/faults.hpp"

#include <regex.h>

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "support/files/embedded_file.hpp"
#include "support/files/files.hpp"
#include "support/files/toml_table.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> faults();
}

namespace elab::property_tests {
namespace {

// Nothing if the pattern is malformed.
std::optional<bool> search(std::string const& pattern, std::string const& text) {
  regex_t compiled;
  if (::regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NOSUB) != 0) return {};
  bool const is_found = ::regexec(&compiled, text.c_str(), 0, nullptr, 0) == 0;
  ::regfree(&compiled);
  return is_found;
}

std::vector<Fault> faults_in(TomlTable const& file) {
  file.require_format(1);
  file.allow_only({"format", "implementations", "fault"});
  std::vector<Fault> faults;
  for (TomlTable const& table : file.tables("fault")) {
    table.allow_only({"name", "section", "results", "says", "has", "features", "case"});
    faults.push_back({table.text("name"), table.text("section"), table.texts("results"), table.text_or("says", ""),
                      table.texts("has"), table.texts("features"), table.text_or("case", "")});
    Fault const& fault = faults.back();
    if (fault.results.empty()) table.fail("name", "a fault must list its 'results'");
    for (std::string const& result : fault.results)
      if (!conformance::result_named(result)) table.fail("results", "there is no result '" + result + "'");
    if (!search(fault.says, "")) table.fail("says", "this is no regular expression");
    for (std::string const& pattern : fault.has)
      if (!search(pattern, "")) table.fail("has", "'" + pattern + "' is no regular expression");
  }
  return faults;
}

// The gist of a crash is how it ended and then what it said, and a pattern may be for either alone.
bool is_said(std::string const& pattern, std::string const& gist) {
  return *search(pattern, gist) || std::ranges::any_of(conformance::split(gist, ": "), [&](std::string_view part) {
    return *search(pattern, std::string(part));
  });
}

std::string on_one_line(std::string text) {
  std::ranges::replace(text, '\n', ' ');
  text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }), text.end());
  return text;
}

}  // namespace

std::vector<Fault> read_faults(std::string const& path) {
  return faults_in(TomlTable::parse(read_source(path).text, path));
}

std::vector<Fault> faults_of(conformance::Implementation const& implementation) {
  std::vector<Fault> faults;
  for (std::string const& path : implementation.fault_files)
    std::ranges::move(read_faults(path), std::back_inserter(faults));
  for (std::string const& name : implementation.shipped_names)
    for (EmbeddedFile const& shipped : embedded::faults()) {
      TomlTable const file = TomlTable::parse(shipped.text, std::string(shipped.path));
      if (std::ranges::count(file.texts("implementations"), name) != 0)
        std::ranges::move(faults_in(file), std::back_inserter(faults));
    }
  return faults;
}

Fault const* fault_behind(Symptom const& symptom, std::string const& reduced_program,
                          std::vector<Fault> const& faults) {
  std::string const text = on_one_line(reduced_program);
  auto const found = std::ranges::find_if(faults, [&](Fault const& fault) {
    return std::ranges::count(fault.results, name_of(symptom.result)) != 0 && is_said(fault.says, symptom.gist) &&
           std::ranges::all_of(fault.has, [&](std::string const& pattern) { return *search(pattern, text); });
  });
  return found == faults.end() ? nullptr : &*found;
}

}  // namespace elab::property_tests
