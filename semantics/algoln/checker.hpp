// The state of the checker of ALGOL N, and the checks that its files share.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grammar/algoln/form_calls.hpp"
#include "semantics/algoln/interiors.hpp"
#include "support/catalogue/hints.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algoln {

inline constexpr Rule types_in_order{"algoln.type-not-yet-defined", "R7"};

// By where a form call's first mark begins: the declaration of its operator form, which is processed after the call.
using PrematureCalls = std::map<std::uint32_t, Span>;

// What the checks share while one program is judged.
struct Checker {
  explicit Checker(Judgement& judging) : judgement(judging) {}

  checked::Expression& make(checked::Form form, Span span, Type const* type,
                            std::vector<checked::Expression const*> constituents = {});
  // Stands for an expression with a fault that has been reported.
  checked::Expression& faulty(Span span) { return make(checked::Form::dummy_statement, span, type(Style::erroneous)); }
  Type const* type(Style style) const { return program->types.of(style); }
  // The interior has an environ if its locale has cells. That of the standard declarations has none around it.
  Interior const& open(Interior const* around, Span span, std::uint32_t cells);

  // "; did you mean ...?" among the names of one kind that are declared around.
  template <class Proper>
  std::string nearest(std::string_view name, Interior const& in, Declarations<std::string_view, Proper> const& kind) {
    return hint(judgement, unquoted(name), [&] {
      std::vector<std::string> known;
      kind.each(in, "", [&](std::string_view other) {
        known.emplace_back(unquoted(other));
        return true;
      });
      return known;
    });
  }
  static std::string_view unquoted(std::string_view name) {
    return name.starts_with('\'') ? name.substr(1, name.size() - 2) : name;
  }

  Judgement& judgement;
  ast::Expression const* text = nullptr;  // of the program
  std::unique_ptr<checked::Program> program = std::make_unique<checked::Program>();
  std::deque<Interior> interiors;
  Declarations<std::string_view, ProperVariable> variables;
  Declarations<OperatorForm, ProperForm> forms;
  Declarations<std::string_view, ProperMark> marks;
  Declarations<std::string_view, ProperLabel> labels;
  Priorities priorities;
  std::set<Priorities::Vertex> marks_used;
  // The bodies of procedures wait until all declarations around them have types, so that one which uses a later
  // declaration is known for that, and has no other fault on its account.
  std::deque<std::function<void()>> waiting_bodies;

  // R7 for form calls can be judged only when the operator forms of later declarations are known.
  struct CallInDeclaration {
    Interior const* in;
    OperatorForm form;
    Span span;
    ProperForm const* identified;
  };
  int declarations_in_process = 0;
  std::vector<CallInDeclaration> calls_in_declarations;
  PrematureCalls premature_calls;
  std::set<std::string> marks_of_faulty_forms;

  std::deque<ast::Expression> texts_with_elements_ended;
  std::optional<std::vector<Note>> listing;  // of types and groupings, if it is wanted
};

// Gives an applied variable, form or label its place.
void place(checked::Expression& applied, Interior const& in, Interior const& on, std::uint32_t index);
// Of an applied variable or form whose type is known to the checker.
void require_typed(Checker& c, std::uint32_t typed_from, Span applied);

// open_elements.cpp
// The text; or a copy, in which an array's element has given back the marks of the calls around it.
ast::Expression const& with_elements_ended(Checker& c, ast::Expression const& text, Interior const& in);

// marks.cpp
void declare_marks(Checker& c, ast::Block const& block, Interior const& in);
// Nothing if R1, R2 or R3 leaves no tree.
std::optional<Grouping> grouping_of(Checker& c, ast::Expression const& expression, Interior const& in);

// forms.cpp
checked::Expression const& check(Checker& c, ast::Expression const& text, Interior const& in);
// Nothing if the form has a fault.
std::optional<OperatorForm> check_form(Checker& c, ast::Expression const& text, Interior const& in);
PrematureCalls find_premature_calls(Checker const& c);

// blocks.cpp
checked::Expression const& check(Checker& c, ast::Block const& block, Span span, Interior const& in);
checked::Expression const& check(Checker& c, ast::ProcedureNotation const& notation, Span span, Interior const& in);
checked::Expression const& check(Checker& c, ast::Variable const& variable, Span span, Interior const& in);
checked::Expression const& check(Checker& c, ast::GoToStatement const& statement, Span span, Interior const& in);

// secondaries.cpp
checked::Expression const& check(Checker& c, ast::Element const& secondary, Interior const& in);

}  // namespace elab::algoln
