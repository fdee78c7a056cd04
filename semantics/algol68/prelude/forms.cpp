// Splits the files of the preludes into forms, and finds what each form declares.
#include "semantics/algol68/prelude/forms.hpp"

#include <algorithm>

#include "support/files/embedded_file.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> prelude_forms();
}

namespace elab::algol68 {
namespace {

using std::string_view;

// What follows the declarer: a chain, or small words and the marks L and D.
string_view identifiers_in(string_view before_source) {
  if (before_source.ends_with("»")) return before_source.substr(before_source.rfind("«"));
  std::size_t start = before_source.size();
  while (start != 0) {
    std::size_t const space = before_source.rfind(' ', start - 1);
    if (space == string_view::npos) break;
    string_view const word = before_source.substr(space + 1, start - space - 1);
    bool const is_small = !word.empty() && (word.back() < 'A' || word.back() > 'Z') && word.back() != ')';
    if (!is_small && word != "L" && word != "D") break;
    start = space;
  }
  return before_source.substr(start + 1);
}

std::size_t end_of_form(string_view text) {
  std::size_t end = text.find('\n');
  while (end != string_view::npos && text[end - 1] != ';') end = text.find('\n', end + 1);
  return std::min(end, text.size());
}

}  // namespace

External PreludeForm::external() const {
  if (section == "10.5.2") return External::postlude;
  if (section.starts_with("10.5")) return External::particular;
  if (section.starts_with("10.4")) return External::system;
  return feature.empty() ? External::standard : External::library;
}

PreludeForm form_of(string_view text) {
  using Kind = PreludeForm::Kind;
  auto const after = [&](string_view word, std::size_t end) { return text.substr(word.size(), end - word.size()); };
  if (text.starts_with("OP ")) return {.text = text, .head = after("OP ", text.find(" = (")), .kind = Kind::operation};
  if (text.starts_with("PRIO "))
    return {.text = text, .head = after("PRIO ", text.rfind(" = ")), .kind = Kind::priority};
  std::size_t const defined_as = text.find('=');
  if (defined_as == string_view::npos)
    return {.text = text, .head = text.substr(0, text.find(':')), .kind = Kind::label};
  if (text.starts_with("MODE ")) return {.text = text, .head = after("MODE ", defined_as - 1), .kind = Kind::mode};
  return {.text = text, .head = identifiers_in(text.substr(0, defined_as - 1))};
}

std::vector<PreludeForm> read_forms(string_view file) {
  constexpr string_view feature_line = "# feature ";
  std::vector<PreludeForm> forms;
  string_view section;
  string_view feature;
  while (!file.empty()) {
    bool const is_form = !file.starts_with('#') && !file.starts_with('\n');
    string_view const item = file.substr(0, is_form ? end_of_form(file) : file.find('\n'));
    file.remove_prefix(std::min(file.size(), item.size() + 1));
    if (is_form) {
      PreludeForm& form = forms.emplace_back(form_of(item.substr(0, item.size() - 1)));
      form.section = section;
      form.feature = feature;
    } else if (item.starts_with(feature_line)) {
      feature = item.substr(feature_line.size());
    } else if (item.starts_with("# 10.")) {
      section = item.substr(2, item.find(' ', 2) - 2);
      feature = {};
    }
  }
  return forms;
}

std::vector<PreludeForm> const& shipped_forms() {
  static std::vector<PreludeForm> const all = [] {
    std::vector<PreludeForm> forms;
    for (EmbeddedFile const& file : embedded::prelude_forms()) {
      std::vector<PreludeForm> const more = read_forms(file.text);
      forms.insert(forms.end(), more.begin(), more.end());
    }
    return forms;
  }();
  return all;
}

}  // namespace elab::algol68
