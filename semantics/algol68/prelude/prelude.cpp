#include "semantics/algol68/prelude/prelude.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/prelude/steps.hpp"
#include "support/embedded_file.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> prelude_forms();
}

namespace elab::algol68 {
namespace {

using std::string_view;

struct Form {
  string_view text;  // without its go-on-symbol
  string_view feature;
};

// The indicator that a form declares, without sizes or spaces: the last bold word, or all the last small words, before
// its is-defined-as-symbol.
std::string indicator_of(string_view form) {
  string_view const head = form.substr(0, form.find(" ="));
  bool const is_mode = form.starts_with("MODE ");
  std::size_t const before = head.find_last_of(is_mode ? " " : "ABCDEFGHIJKLMNOPQRSTUVWXYZ)");
  std::string indicator(head.substr(before + 1));
  std::erase_if(indicator, [](char c) { return c == ' ' || c == '\n'; });
  return indicator.starts_with('?') ? "ℵ" + indicator.substr(1) : indicator;
}

int take_sizes(string_view& indicator, string_view longer, string_view shorter) {
  int size = 0;
  for (; indicator.starts_with(longer); ++size) indicator.remove_prefix(longer.size());
  for (; size <= 0 && indicator.starts_with(shorter); --size) indicator.remove_prefix(shorter.size());
  return size;
}

}  // namespace

struct Prelude::Forms {
  Profile const& profile;
  int shortest;
  int longest;
  steps::Hidden hidden;
  std::map<std::string, Form, std::less<>> by_indicator;
  std::map<std::string, std::vector<Form>, std::less<>> by_operator;
  std::map<std::string, int, std::less<>> priorities;
  std::deque<ast::Declaration> parsed;
  std::map<std::pair<std::string, int>, std::vector<ast::OperationDeclaration const*>> operations;
  std::map<ast::Definition const*, string_view> features;

  [[nodiscard]] bool has(Form const& form) const { return form.feature.empty() || profile.has(form.feature); }

  void add(Form const& form) {
    steps::gather_hidden(form.text, hidden);
    if (form.text.starts_with("OP ")) {
      for (std::string& symbol : steps::symbols_of(form.text)) by_operator[std::move(symbol)].push_back(form);
    } else if (form.text.starts_with("PRIO ")) {
      string_view const chain = form.text.substr(0, form.text.rfind(" = "));
      for (std::string& symbol : steps::symbols_of(chain)) priorities[std::move(symbol)] = form.text.back() - '0';
    } else if (auto const [entry, is_new] = by_indicator.emplace(indicator_of(form.text), form); !is_new && has(form)) {
      entry->second = form;
    }
  }

  // A form ends with the first line that ends in ";". A line that starts with "#" gives a section or a feature.
  void read(string_view text) {
    constexpr string_view feature_line = "# feature ";
    string_view feature;
    while (!text.empty()) {
      bool const is_form = !text.starts_with('#') && !text.starts_with('\n');
      string_view const item = text.substr(0, text.find(is_form ? ";\n" : "\n"));
      if (is_form) add({item, feature});
      if (item.starts_with('#')) feature = item.starts_with(feature_line) ? item.substr(feature_line.size()) : "";
      text.remove_prefix(std::min(text.size(), item.size() + 1));
    }
  }

  [[nodiscard]] bool declares(string_view indicator) const {
    auto const form = by_indicator.find(indicator);
    return form != by_indicator.end() && has(form->second);
  }

  ast::CommonDeclaration const& expand(string_view text, string_view feature, int size) {
    std::string const expanded = steps::at_size(steps::chain_sizes(steps::hide(text, hidden), shortest, longest), size);
    ast::CommonDeclaration const& declaration =
        parsed.emplace_back(parse_prelude_declaration(expanded, [&](string_view word) { return declares(word); }))
            .joined.front();
    if (auto const* identity = std::get_if<ast::IdentityDeclaration>(&declaration))
      features[identity->definitions.data()] = feature;
    if (auto const* operation = std::get_if<ast::OperationDeclaration>(&declaration))
      features[operation->definitions.data()] = feature;
    return declaration;
  }
};

Prelude::Prelude(Profile const& profile)
    : forms_(std::make_unique<Forms>(Forms{profile, -static_cast<int>(profile.integer("algol68.extra-shorths")),
                                           static_cast<int>(profile.integer("algol68.extra-lengths"))})) {
  for (EmbeddedFile const& file : embedded::prelude_forms()) forms_->read(file.text);
}

Prelude::~Prelude() = default;

bool Prelude::is_mode_indication(string_view bold_word) const { return forms_->declares(bold_word); }

// One more than is written, for the yield of LENG or SHORTEN.
void Prelude::suffice_for(int most_longs, int most_shorts) {
  forms_->longest = std::max(forms_->longest, most_longs + 1);
  forms_->shortest = std::min(forms_->shortest, -most_shorts - 1);
}

ast::CommonDeclaration const* Prelude::declaration_of(string_view indicator) {
  int size = 0;
  if (!forms_->declares(indicator)) size = take_sizes(indicator, "LONG ", "SHORT ");
  if (!forms_->declares(indicator)) size = take_sizes(indicator, "long", "short");
  if (!forms_->declares(indicator)) return nullptr;
  Form const& form = forms_->by_indicator.find(indicator)->second;
  if (size != 0 && !steps::has_sizes(form.text)) return nullptr;
  return &forms_->expand(form.text, form.feature, size);
}

std::vector<ast::OperationDeclaration const*> const& Prelude::operations_of(string_view op, int size) {
  auto const [entry, is_new] = forms_->operations.try_emplace({std::string(op), size});
  if (!is_new) return entry->second;
  for (Form const& form : forms_->by_operator[std::string(op)]) {
    if (!forms_->has(form) || (size != 0 && !steps::has_sizes(form.text))) continue;
    entry->second.push_back(
        &std::get<ast::OperationDeclaration>(forms_->expand(steps::version_for(form.text, op), form.feature, size)));
  }
  return entry->second;
}

int Prelude::priority_of(string_view op) {
  auto const priority = forms_->priorities.find(op);
  return priority != forms_->priorities.end() ? priority->second : 0;
}

string_view Prelude::feature_declaring(string_view indicator) const {
  auto const form = forms_->by_indicator.find(indicator);
  return form != forms_->by_indicator.end() ? form->second.feature : "";
}

string_view Prelude::feature_of(ast::Definition const& definition) const { return forms_->features.at(&definition); }

}  // namespace elab::algol68
