// The preludes as the checker of one program sees them.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/prelude/forms.hpp"
#include "support/profiles/profile.hpp"

namespace elab::algol68 {

class Versions;

// The declarations of the preludes (RR 10.2 to 10.5), made from their forms by the method of 10.1.3. A form is expanded
// and parsed only when the checker asks for what it declares, and only once for all the programs of a thread. So a
// Prelude stays on the thread that made it.
//
// The source of each identity- or operation-definition is a pseudo-comment, or a routine-text whose unit is one. A
// pseudo-comment that is a declarer reads, after its "long"s or "short"s: void, boolean, character, integral, real,
// bits, bytes, format, rows, outtype or intype. There are no variable-declarations and no bounds but denotations.
class Prelude {
 public:
  explicit Prelude(Profile const& profile);

  [[nodiscard]] bool is_mode_indication(std::string_view bold_word) const;

  // RR 10.1.3 Step 4: makes the "sufficient number" of sizes enough for a program with such runs of LONG and SHORT.
  // It comes before any declaration is asked for.
  void suffice_for(int most_longs, int most_shorts);

  // Each declaration has one definition, and lasts as long as the Prelude.
  // The declaration of an identifier ("longsqrt") or mode-indication ("LONG REAL"), at any size; or null.
  ast::CommonDeclaration const* declaration_of(std::string_view indicator);
  // The operation-declarations of an operator in which L is that size; forms without L are at size 0.
  std::vector<ast::OperationDeclaration const*> const& operations_of(std::string_view op, int size);
  struct Priority {
    int number = 0;            // zero if the operator has none
    std::string_view feature;  // that declares it, be it the profile's or not
  };
  Priority standard_priority(std::string_view op);

  // RR 10.5.2
  [[nodiscard]] std::vector<PreludeForm const*> postlude_labels() const;

  // The named feature that declares an identifier or mode-indication, be it the profile's or not; or empty.
  [[nodiscard]] std::string_view feature_declaring(std::string_view indicator) const;
  // The operation-declarations that features which the profile lacks would add to `operations_of`.
  std::vector<ast::OperationDeclaration const*> lacking_operations_of(std::string_view op, int size);
  // The named feature that a declaration given above comes from; empty for those of the Report.
  [[nodiscard]] std::string_view feature_of(ast::Definition const& definition) const;
  // What a program can spell of the indicators of one kind, at the profile's sizes.
  [[nodiscard]] std::vector<std::string> indicators(PreludeForm::Kind kind) const;

  struct Expansion {
    PreludeForm const* form;
    std::string indicator;
    std::string text;
  };
  // All that Steps 1 to 6 make of the forms, in order.
  [[nodiscard]] std::vector<Expansion> expansions() const;
  // The texts of those that have been applied: each that was given above, but an operation only after `apply`.
  [[nodiscard]] std::set<std::string> applied() const;
  void apply(ast::Definition const& definition);

 private:
  std::shared_ptr<Versions> versions_;
  std::unordered_set<std::string const*> applied_;
};

}  // namespace elab::algol68
