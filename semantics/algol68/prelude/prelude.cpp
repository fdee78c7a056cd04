#include "semantics/algol68/prelude/prelude.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/prelude/steps.hpp"

namespace elab::algol68 {
namespace {

using std::string_view;
using Kind = PreludeForm::Kind;

// One of the declarations that a form stands for.
struct Version {
  PreludeForm const* form;
  std::string symbol;
  int size = 0;
};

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

std::optional<Version> version_declaring(PreludeForm const& form, string_view indicator) {
  if (!may_declare(form, indicator)) return std::nullopt;
  for (std::string& symbol : steps::symbols_of(form.text))
    if (auto const size = steps::size_spelling(symbol, indicator)) return Version{&form, std::move(symbol), *size};
  return std::nullopt;
}

// RR 9.4.d: spaces do not count, but the parser leaves one after each LONG or SHORT.
std::string indicator_of(Version const& version) {
  if (version.form->kind == Kind::operation || version.form->kind == Kind::priority) return version.symbol;
  std::string indicator = steps::at_size(steps::hide(version.symbol, {}), version.size);
  if (version.form->kind != Kind::mode || version.size == 0) std::erase(indicator, ' ');
  return indicator;
}

std::string with_single_spaces(string_view text) {
  std::string tidy;
  for (char const c : text) {
    bool const is_space = c == ' ' || c == '\n';
    if (!is_space || !(tidy.empty() || tidy.back() == ' ' || tidy.back() == '(')) tidy += is_space ? ' ' : c;
  }
  return tidy;
}

}  // namespace

struct Prelude::Forms {
  struct Origin {
    std::string text;
    string_view feature;
  };

  Profile const& profile;
  int shortest;
  int longest;
  std::optional<steps::Hidden> hidden;
  std::map<std::string, bool, std::less<>> is_mode;
  std::deque<ast::Declaration> parsed;
  std::map<std::pair<std::string, int>, std::vector<ast::OperationDeclaration const*>> operations;
  std::map<ast::Definition const*, Origin> origins;
  std::map<std::string, Priority, std::less<>> priorities;
  std::set<std::string> applied;

  [[nodiscard]] bool has(PreludeForm const& form) const { return form.feature.empty() || profile.has(form.feature); }

  // No size is longer than WORD, so it has no LENG or SHORTEN.
  [[nodiscard]] bool has_size(PreludeForm const& form, int size) const {
    return size != ast::word_size || (profile.has("word-size") && form.text.find("LONG L ") == string_view::npos);
  }

  // A form of one of the profile's features replaces the Report's, which comes before that of any other feature.
  [[nodiscard]] std::optional<Version> find(string_view indicator, bool priority = false) const {
    auto const rank = [&](PreludeForm const& form) { return form.feature.empty() ? 1 : has(form) ? 2 : 0; };
    bool const is_bold = std::ranges::any_of(indicator, [](char c) { return c >= 'A' && c <= 'Z'; });
    Kind const kind = priority ? Kind::priority : is_bold ? Kind::mode : Kind::identity;
    std::optional<Version> best;
    for (PreludeForm const& form : shipped_forms()) {
      if (form.kind != kind) continue;
      auto version = version_declaring(form, indicator);
      if (version && has_size(form, version->size) && (!best || rank(form) > rank(*best->form)))
        best = std::move(version);
    }
    return best;
  }

  bool declares_mode(string_view word) {
    if (auto const known = is_mode.find(word); known != is_mode.end()) return known->second;
    return is_mode[std::string(word)] = std::ranges::any_of(shipped_forms(), [&](PreludeForm const& form) {
             return form.kind == Kind::mode && version_declaring(form, word) && has(form);
           });
  }

  // RR 10.1.3 Steps 1 to 6
  std::string text_of(Version const& version) {
    if (!hidden) {
      hidden.emplace();
      for (PreludeForm const& form : shipped_forms()) steps::gather_hidden(form.text, *hidden);
    }
    std::string const chosen = steps::hide(steps::version_for(version.form->text, version.symbol), *hidden);
    std::string const sized =
        steps::at_size(steps::chain_sizes(chosen, shortest, longest, profile.has("word-size")), version.size);
    return with_single_spaces(steps::with_aleph_and_primal(sized));
  }

  [[nodiscard]] bool has_sizes(Version const& version) const {
    return steps::has_sizes(steps::chain_sizes(steps::version_for(version.form->text, version.symbol), 0, 0));
  }

  // Each declaration that a form stands for, unless another replaces it.
  [[nodiscard]] std::vector<Version> versions_of(PreludeForm const& form) const {
    std::vector<Version> versions;
    for (std::string const& symbol : steps::symbols_of(form.text)) {
      bool const lettered = symbol.starts_with("D ");
      bool const sized = has_sizes({&form, symbol});
      int const last = lettered ? static_cast<int>(steps::size_letters.size()) : sized ? longest : 0;
      std::vector<int> sizes;
      for (int size = lettered ? 1 : sized ? shortest : 0; size <= last; ++size) sizes.push_back(size);
      if (sized && !lettered && has_size(form, ast::word_size)) sizes.push_back(ast::word_size);
      for (int const size : sizes) {
        Version version{&form, symbol, size};
        bool const can_be_replaced = form.kind == Kind::identity || form.kind == Kind::mode;
        if (!can_be_replaced || find(indicator_of(version))->form == &form) versions.push_back(std::move(version));
      }
    }
    return versions;
  }

  ast::CommonDeclaration const& expand(Version const& version) {
    Origin origin{text_of(version), version.form->feature};
    ast::CommonDeclaration const& declaration =
        parsed
            .emplace_back(parse_prelude_declaration(origin.text, [&](string_view word) { return declares_mode(word); }))
            .joined.front();
    if (version.form->kind != Kind::operation) applied.insert(origin.text);
    if (auto const* identity = std::get_if<ast::IdentityDeclaration>(&declaration)) {
      origins[identity->definitions.data()] = std::move(origin);
    } else if (auto const* operation = std::get_if<ast::OperationDeclaration>(&declaration)) {
      origins[operation->definitions.data()] = std::move(origin);
    }
    return declaration;
  }

  std::vector<ast::OperationDeclaration const*> expand_operations(string_view op, int size, bool of_profile) {
    std::vector<ast::OperationDeclaration const*> declarations;
    for (PreludeForm const& form : shipped_forms()) {
      auto version = form.kind == Kind::operation ? version_declaring(form, op) : std::nullopt;
      if (!version || has(form) != of_profile || (size != 0 && !has_sizes(*version)) || !has_size(form, size)) continue;
      version->size = size;
      declarations.push_back(&std::get<ast::OperationDeclaration>(expand(*version)));
    }
    return declarations;
  }
};

Prelude::Prelude(Profile const& profile)
    : forms_(std::make_unique<Forms>(Forms{profile, -static_cast<int>(profile.integer("algol68.extra-shorths")),
                                           static_cast<int>(profile.integer("algol68.extra-lengths"))})) {}

Prelude::~Prelude() = default;

bool Prelude::is_mode_indication(string_view bold_word) const { return forms_->declares_mode(bold_word); }

void Prelude::suffice_for(int most_longs, int most_shorts) {
  forms_->longest = std::max(forms_->longest, most_longs);
  forms_->shortest = std::min(forms_->shortest, -most_shorts);
}

ast::CommonDeclaration const* Prelude::declaration_of(string_view indicator) {
  auto const version = forms_->find(indicator);
  return version && forms_->has(*version->form) ? &forms_->expand(*version) : nullptr;
}

std::vector<ast::OperationDeclaration const*> const& Prelude::operations_of(string_view op, int size) {
  auto const [entry, is_new] = forms_->operations.try_emplace({std::string(op), size});
  if (is_new) entry->second = forms_->expand_operations(op, size, true);
  return entry->second;
}

std::vector<ast::OperationDeclaration const*> Prelude::lacking_operations_of(string_view op, int size) {
  return forms_->expand_operations(op, size, false);
}

Prelude::Priority Prelude::standard_priority(string_view op) {
  auto const [entry, is_new] = forms_->priorities.try_emplace(std::string(op));
  if (auto const version = is_new ? forms_->find(op, true) : std::nullopt) {
    entry->second.feature = version->form->feature;
    if (forms_->has(*version->form))
      entry->second.number = forms_->applied.insert(forms_->text_of(*version)).first->back() - '0';
  }
  return entry->second;
}

std::vector<PreludeForm const*> Prelude::postlude_labels() const {
  std::vector<PreludeForm const*> labels;
  for (PreludeForm const& form : shipped_forms())
    if (form.kind == Kind::label && forms_->has(form)) labels.push_back(&form);
  return labels;
}

string_view Prelude::feature_declaring(string_view indicator) const {
  auto const version = forms_->find(indicator);
  return version ? version->form->feature : "";
}

string_view Prelude::feature_of(ast::Definition const& definition) const {
  return forms_->origins.at(&definition).feature;
}

std::vector<std::string> Prelude::indicators(Kind kind) const {
  std::vector<std::string> indicators;
  for (PreludeForm const& form : shipped_forms()) {
    if (form.kind != kind || !forms_->has(form) || form.head.starts_with('?')) continue;
    for (Version const& version : forms_->versions_of(form)) indicators.push_back(indicator_of(version));
  }
  return indicators;
}

std::vector<Prelude::Expansion> Prelude::expansions() const {
  std::vector<Expansion> all;
  for (PreludeForm const& form : shipped_forms()) {
    if (!forms_->has(form)) continue;
    for (Version const& version : forms_->versions_of(form))
      all.push_back({&form, indicator_of(version), forms_->text_of(version)});
  }
  return all;
}

std::set<std::string> const& Prelude::applied() const { return forms_->applied; }

void Prelude::apply(ast::Definition const& definition) { forms_->applied.insert(forms_->origins.at(&definition).text); }

}  // namespace elab::algol68
