// Finds the form that declares an indicator, and keeps what RR 10.1.3 makes of it.
#include "semantics/algol68/prelude/versions.hpp"

#include <algorithm>

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/prelude/steps.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68 {
namespace {

using std::string_view;
using Kind = PreludeForm::Kind;

// Programs can ask for any number of words and sizes, so what a thread keeps of them is bounded.
constexpr std::size_t most_kept = 8;
constexpr std::size_t most_weight = std::size_t{8} << 20U;
constexpr std::size_t weight_of_entry = 200;
constexpr std::size_t weight_of_parsed_character = 30;

// A quick test, which spares most forms from being taken apart.
bool may_declare(PreludeForm const& form, string_view indicator) {
  if (form.kind == Kind::operation || form.kind == Kind::priority)
    return form.head.size() == 1 || form.head.find(indicator) != string_view::npos;
  if (!form.head.ends_with("»")) return form.head.back() == indicator.back();
  string_view const chain = form.head.substr(0, form.head.size() - string_view("»").size());
  for (std::size_t comma = 0; (comma = chain.find(',', comma + 1)) != string_view::npos;)
    if (chain[comma - 1] == indicator.back()) return true;
  return chain.back() == indicator.back();
}

bool has_sizes(Version const& version) {
  return steps::has_sizes(steps::chain_sizes(steps::version_for(version.form->text, version.symbol), 0, 0));
}

std::string with_single_spaces(string_view text) {
  std::string tidy;
  for (char const c : text) {
    bool const is_space = c == ' ' || c == '\n';
    if (!is_space || !(tidy.empty() || tidy.back() == ' ' || tidy.back() == '(')) tidy += is_space ? ' ' : c;
  }
  return tidy;
}

std::set<string_view> const& features_with_forms() {
  static std::set<string_view> const all = [] {
    std::set<string_view> features;
    for (PreludeForm const& form : shipped_forms())
      if (!form.feature.empty()) features.insert(form.feature);
    return features;
  }();
  return all;
}

steps::Hidden const& hidden_words() {
  static steps::Hidden const all = [] {
    steps::Hidden hidden;
    for (PreludeForm const& form : shipped_forms()) steps::gather_hidden(form.text, hidden);
    return hidden;
  }();
  return all;
}

}  // namespace

// RR 9.4.d: spaces do not count, but the parser leaves one after each LONG or SHORT.
std::string Version::indicator() const {
  if (form->kind == Kind::operation || form->kind == Kind::priority) return symbol;
  std::string spelt = steps::at_size(steps::hide(symbol, {}), size);
  if (form->kind != Kind::mode || size == 0) std::erase(spelt, ' ');
  return spelt;
}

PreludeChoices::PreludeChoices(Profile const& profile)
    : has_word_size(profile.has("word-size")),
      shortest(-static_cast<int>(profile.integer("algol68.extra-shorths"))),
      longest(static_cast<int>(profile.integer("algol68.extra-lengths"))) {
  for (string_view const feature : features_with_forms())
    if (profile.has(feature)) features.insert(features.end(), feature);
}

std::shared_ptr<Versions> Versions::of(PreludeChoices const& choices) {
  thread_local std::vector<std::shared_ptr<Versions>> kept;
  std::erase_if(kept, [](auto const& versions) { return versions->weight_ > most_weight; });
  for (std::shared_ptr<Versions> const& versions : kept)
    if (versions->choices_ == choices) return versions;
  if (kept.size() == most_kept) kept.erase(kept.begin());
  return kept.emplace_back(std::make_shared<Versions>(choices));
}

bool Versions::has(PreludeForm const& form) const {
  return form.feature.empty() || choices_.features.contains(form.feature);
}

// No size is longer than WORD, so it has no LENG or SHORTEN.
bool Versions::has_size(PreludeForm const& form, int size) const {
  return size != ast::word_size || (choices_.has_word_size && form.text.find("LONG L ") == string_view::npos);
}

std::optional<Version> Versions::version_declaring(PreludeForm const& form, string_view indicator) {
  if (!may_declare(form, indicator)) return std::nullopt;
  std::vector<std::string>& symbols = symbols_[&form];
  if (symbols.empty()) symbols = steps::symbols_of(form.text);
  for (std::string const& symbol : symbols)
    if (auto const size = steps::size_spelling(symbol, indicator)) return Version{&form, symbol, *size};
  return std::nullopt;
}

// If several forms declare the indicator, one from a feature of the profile is preferred, then the Report's, and last
// one from a feature that the profile lacks.
Versions::Found& Versions::found(string_view indicator, bool is_priority) {
  auto& known = is_priority ? priorities_ : declared_;
  std::string key(indicator);
  if (auto const entry = known.find(key); entry != known.end()) return entry->second;
  auto const rank = [&](PreludeForm const& form) { return form.feature.empty() ? 1 : has(form) ? 2 : 0; };
  Kind const kind = is_priority                                  ? Kind::priority
                    : std::ranges::any_of(indicator, is_capital) ? Kind::mode
                                                                 : Kind::identity;
  std::optional<Version> best;
  for (PreludeForm const& form : shipped_forms()) {
    if (form.kind != kind) continue;
    auto version = version_declaring(form, indicator);
    if (version && has_size(form, version->size) && (!best || rank(form) > rank(*best->form)))
      best = std::move(version);
  }
  weight_ += weight_of_entry + key.size();
  return known.emplace(std::move(key), Found{std::move(best)}).first->second;
}

bool Versions::declares_mode(string_view word) {
  std::optional<Version> const& version = find(word).version;
  return version && version->form->kind == Kind::mode && has(*version->form);
}

Versions::Found const& Versions::declaration_of(string_view indicator) {
  Found& entry = found(indicator, false);
  if (entry.declaration == nullptr && entry.version && has(*entry.version->form)) {
    entry.text = text_of(*entry.version);
    entry.declaration = &expand(*entry.version, entry.text);
  }
  return entry;
}

Versions::Found const& Versions::priority_of(string_view op) {
  Found& entry = found(op, true);
  if (entry.text.empty() && entry.version && has(*entry.version->form)) entry.text = text_of(*entry.version);
  return entry;
}

Versions::Operations const& Versions::operations_of(string_view op, int size, bool of_profile) {
  std::tuple key{size, of_profile, std::string(op)};
  if (auto const known = operations_.find(key); known != operations_.end()) return known->second;
  Operations declarations;
  for (PreludeForm const& form : shipped_forms()) {
    if (form.kind != Kind::operation || has(form) != of_profile) continue;
    auto version = version_declaring(form, op);
    if (!version || (size != 0 && !has_sizes(*version)) || !has_size(form, size)) continue;
    version->size = size;
    declarations.push_back(&std::get<ast::OperationDeclaration>(expand(*version, text_of(*version))));
  }
  weight_ += weight_of_entry + op.size();
  return operations_.emplace(std::move(key), std::move(declarations)).first->second;
}

std::vector<Version> Versions::versions_of(PreludeForm const& form) {
  std::vector<Version> versions;
  for (std::string const& symbol : steps::symbols_of(form.text)) {
    bool const lettered = symbol.starts_with("D ");
    bool const sized = has_sizes({&form, symbol});
    int const last = lettered ? static_cast<int>(steps::size_letters.size()) : sized ? choices_.longest : 0;
    std::vector<int> sizes;
    for (int size = lettered ? 1 : sized ? choices_.shortest : 0; size <= last; ++size) sizes.push_back(size);
    if (sized && !lettered && has_size(form, ast::word_size)) sizes.push_back(ast::word_size);
    for (int const size : sizes) {
      Version version{&form, symbol, size};
      bool const can_be_replaced = form.kind == Kind::identity || form.kind == Kind::mode;
      if (!can_be_replaced || find(version.indicator()).version->form == &form) versions.push_back(std::move(version));
    }
  }
  return versions;
}

std::string Versions::text_of(Version const& version) const {
  std::string const chosen = steps::hide(steps::version_for(version.form->text, version.symbol), hidden_words());
  std::string const chained = steps::chain_sizes(chosen, choices_.shortest, choices_.longest, choices_.has_word_size);
  return with_single_spaces(steps::with_aleph_and_primal(steps::at_size(chained, version.size)));
}

ast::CommonDeclaration const& Versions::expand(Version const& version, std::string const& text) {
  weight_ += weight_of_parsed_character * text.size();
  auto const is_mode = [&](string_view word) { return declares_mode(word); };
  ast::CommonDeclaration const& declaration =
      parsed_.emplace_back(parse_prelude_declaration(text, is_mode)).joined.front();
  if (auto const* identity = std::get_if<ast::IdentityDeclaration>(&declaration)) {
    origins_[identity->definitions.data()] = {text, version.form->feature};
  } else if (auto const* operation = std::get_if<ast::OperationDeclaration>(&declaration)) {
    origins_[operation->definitions.data()] = {text, version.form->feature};
  }
  return declaration;
}

}  // namespace elab::algol68
