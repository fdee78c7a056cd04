// The declarations that the preludes' forms stand for, each expanded and parsed when it is first asked for.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/prelude/forms.hpp"
#include "support/profiles/profile.hpp"

namespace elab::algol68 {

// One of the declarations that a form stands for.
struct Version {
  PreludeForm const* form;
  std::string symbol;
  int size = 0;

  [[nodiscard]] std::string indicator() const;
};

// All that the declarations depend on.
struct PreludeChoices {
  explicit PreludeChoices(Profile const& profile);
  bool operator==(PreludeChoices const&) const = default;

  std::set<std::string_view> features;  // those of the profile that have forms
  bool has_word_size;
  int shortest;
  int longest;
};

// It knows nothing of any program, and what it has given out never changes, so one serves many programs in turn.
class Versions {
 public:
  // The one that this thread last had for those choices, or a new one. No other thread may be given it.
  static std::shared_ptr<Versions> of(PreludeChoices const& choices);
  explicit Versions(PreludeChoices choices) : choices_(std::move(choices)) {}

  [[nodiscard]] PreludeChoices const& choices() const { return choices_; }
  [[nodiscard]] bool has(PreludeForm const& form) const;

  // What is known of an identifier or a mode-indication, or of an operator's priority.
  struct Found {
    std::optional<Version> version;  // of a feature that the profile lacks, if there is no other
    std::string text;                // empty until it is needed
    ast::CommonDeclaration const* declaration = nullptr;
  };
  Found const& find(std::string_view indicator) { return found(indicator, false); }
  bool declares_mode(std::string_view word);
  // These two also have their text, and the first its declaration, if the profile has them.
  Found const& declaration_of(std::string_view indicator);
  Found const& priority_of(std::string_view op);

  using Operations = std::vector<ast::OperationDeclaration const*>;
  // Those that the profile has, or else those that it lacks.
  Operations const& operations_of(std::string_view op, int size, bool of_profile);

  struct Origin {
    std::string text;
    std::string_view feature;
  };
  [[nodiscard]] Origin const& origin_of(ast::Definition const& definition) const { return origins_.at(&definition); }

  // Each declaration that a form stands for, unless another replaces it.
  std::vector<Version> versions_of(PreludeForm const& form);
  // RR 10.1.3 Steps 1 to 6
  [[nodiscard]] std::string text_of(Version const& version) const;

 private:
  std::optional<Version> version_declaring(PreludeForm const& form, std::string_view indicator);
  [[nodiscard]] bool has_size(PreludeForm const& form, int size) const;
  Found& found(std::string_view indicator, bool is_priority);
  ast::CommonDeclaration const& expand(Version const& version, std::string const& text);

  PreludeChoices choices_;
  std::unordered_map<PreludeForm const*, std::vector<std::string>> symbols_;
  std::unordered_map<std::string, Found> declared_;
  std::unordered_map<std::string, Found> priorities_;
  std::map<std::tuple<int, bool, std::string>, Operations> operations_;
  std::deque<ast::Declaration> parsed_;
  std::unordered_map<ast::Definition const*, Origin> origins_;
  std::size_t weight_ = 0;  // about how many bytes it holds
};

}  // namespace elab::algol68
