// The judging of a program's legality. A unit is first checked by itself, which gives a coercend its a priori mode, and
// is then coerced as its position requires, which reaches into the branches of a clause.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/branches.hpp"
#include "semantics/algol68/checked.hpp"
#include "semantics/algol68/coercibility.hpp"
#include "semantics/algol68/nest.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

using RangeKind = checked::Range::Kind;

// The three kinds of declarer. Only an actual one has bounds, and only a formal one has no FLEX.
enum class Victal : std::uint8_t { actual, virtual_, formal };

struct ModuleInterface;  // modules.cpp

struct Checker {
  Checker(Judgement& judgement, Prelude& prelude, checked::Program& program)
      : judgement(judgement),
        prelude(prelude),
        program(program),
        modes(program.modes),
        coercibility(modes, judgement.profile().has("lengthening")),
        nest(program) {}

  template <class T>
  T* make(checked::Form form, Span span, Mode const* mode = nullptr) {
    auto& unit = static_cast<T&>(*program.units.emplace_back(std::make_unique<T>()));
    unit.form = form;
    unit.span = span;
    unit.mode = mode;
    return &unit;
  }
  // Stands for a unit whose fault has been reported.
  checked::Unit* erroneous(Span span) { return make<checked::Unit>(checked::Form::cast, span, modes.erroneous()); }

  Judgement& judgement;
  Prelude& prelude;
  checked::Program& program;
  Modes& modes;
  Coercibility coercibility;
  Nest nest;
  bool in_specification = false;  // while the declarer of a conformity clause's specification is checked
  std::map<std::string, Property, std::less<>> standard_properties;
  std::map<std::pair<std::string, int>, std::deque<Property>> standard_operations;
  // The mode that each declarer specifies. The flag says that it is read as a formal one.
  std::map<std::pair<ast::Declarer const*, bool>, Mode const*> specified;
  std::map<Mode const*, bool> modes_with_bounds;
  std::map<std::string, std::shared_ptr<ModuleInterface const>> modules;
  std::size_t open_operators = 0;  // in the dyadic formulas that are being checked
};

inline constexpr Rule enquiry_mode{"a68.enquiry-mode", "3.4.1.c"};
inline constexpr Rule source_mode{"a68.source-mode", "5.2.1.1.c"};
inline constexpr Rule statement_mode{"a68.statement-mode", "3.2.1.b"};

// units.cpp
checked::Unit* check(Checker& c, ast::Unit const& unit);
checked::Unit* check_strong(Checker& c, ast::Unit const& unit, Mode const* mode, Rule const& position);
// Null for a unit that is absent.
checked::Unit* check_meek_integral(Checker& c, Box<ast::Unit> const& unit, Rule const& position);

// clauses.cpp
checked::Unit* check(Checker& c, ast::ClosedClause const& clause, Span span);
checked::Unit* check(Checker& c, ast::CollateralClause const& clause, Span span);
checked::Unit* check(Checker& c, ast::LoopClause const& clause, Span span);
checked::Unit* check_user_task(Checker& c, ast::ParticularProgram const& program);
// An enquiry-clause declares in the newest layer, whose environ its choice- or loop-clause establishes.
checked::Unit* check_enquiry(Checker& c, ast::Series const& series);
checked::Unit* check_serial_clause(Checker& c, ast::Series const& series, ast::Series const* until_part = nullptr);

// choice_clauses.cpp
checked::Unit* check(Checker& c, ast::ChoiceClause const& clause, Span span);

// names_and_stowed.cpp
checked::Unit* check(Checker& c, ast::Assignation const& assignation, Span span);
checked::Unit* check(Checker& c, ast::IdentityRelation const& relation, Span span);
checked::Unit* check(Checker& c, ast::Generator const& generator, Span span);
checked::Unit* check(Checker& c, ast::Selection const& selection, Span span);
checked::Unit* check_slice(Checker& c, ast::Application const& slice, checked::Unit* primary, Span span);
// The mode that is referred to, if this is the mode of a name; otherwise the mode itself.
Mode const* without_reference(Mode const* mode);
// The mode that selecting or slicing a `part` out of a `whole` yields. It is that of a name if `whole` is.
Mode const* derived_from(Checker& c, Mode const* whole, Mode const* part);

// routines.cpp
checked::Unit* check(Checker& c, ast::RoutineText const& text, Span span);
checked::Unit* check(Checker& c, ast::Application const& application, Span span);
checked::Unit* check_jump(Checker& c, Property const& label, Span span);
checked::Unit* procedured(Checker& c, checked::Jump* jump, Mode const* mode);

// formulas.cpp
checked::Unit* check(Checker& c, ast::MonadicFormula const& formula, Span span);
checked::Unit* check(Checker& c, ast::DyadicFormulas const& formulas, Span span);

// operators.cpp
using Operands = std::vector<checked::Unit*>;
inline constexpr Rule operator_not_identified{"a68.operator-not-identified", "7.2.1.a"};
// RR 7.2: the applied operator of a formula with these operands; null if there is none, which is reported.
checked::Unit* identify_operator(Checker& c, ast::Indicator const& op, Operands const& operands);
// Zero if the operator has none, which is reported.
int identify_priority(Checker& c, ast::Indicator const& op);
// All the operations that the preludes declare for an operator at one size.
std::deque<Property>& standard_operations(Checker& c, std::string const& op, int size);

// pseudo_operators.cpp
// The extension "pseudo-operators". Null unless `op` is one, and takes these operands.
checked::Unit* pseudo_operator(Checker& c, ast::Indicator const& op, Operands const& operands);
bool is_pseudo_operator(std::string_view op);

// lengthened_denotations.cpp
// The deviation "lengthened-denotations": the unit that stands for the formula, if it is LENG of a real-denotation.
std::optional<ast::Unit> lengthened_denotation(Checker& c, ast::MonadicFormula const& formula);

// evaluation.cpp
checked::Unit* applied_evaluate(Checker& c, Mode const* mode, Span span);

// pragmats.cpp
// The decimal digits that the longest size is to have; 0 if no pragmat says.
int precision_asked_by(Judgement& judgement, std::vector<ast::Indicator> const& pragmats);
// The deviation echo-pragmat: the lines that are to be written before the program is elaborated.
std::string echoed_by(Profile const& profile, std::vector<ast::Indicator> const& pragmats);

// hints.cpp
// The end of a message: "; did you mean ..." with the nearest indicator of those kinds, or nothing.
std::string nearest(Checker& c, std::string const& indicator, std::vector<Property::Kind> const& kinds);
// That an extension, which the profile lacks, would allow what is reported.
Note note_on_extension(std::string_view feature);

// declarations.cpp
// The mode that a definition's declarer specifies, or that of its routine-text if it has no declarer.
Mode const* mode_defined(Checker& c, Box<ast::Declarer> const& declarer, Victal victal,
                         ast::Definition const& definition);
// Adds a series' properties to the newest layer, and gives for each definition the property that it made.
using Defined = std::map<ast::Indicator const*, Property*>;
Defined declare(Checker& c, ast::Series const& series);
// Null if the declaration involves no action.
checked::Unit* check(Checker& c, ast::Declaration const& declaration, Defined const& defined, Span span);
Property& declare_identifier(Checker& c, ast::Indicator const& identifier, Mode const* mode);
Property& declare_label(Checker& c, ast::Indicator const& identifier, std::uint32_t phrase);

// spellings.cpp
Mode const* mode_of(Checker& c, ast::Declarer const& declarer, Victal victal);
Mode const* mode_of(Checker& c, ast::RoutineText const& text);
// RR 2.1.3.1.d: a plain mode, or by the deviation "sizes-collapse" that of the nearest size with values of its own.
Mode const* sized_mode(Checker& c, Head::Kind kind, int size);
// Reports a use of that deviation, if it changes this size.
void note_size(Checker& c, int size, Span span);
// RR 4.2: gives each of a layer's mode-indications its mode.
void resolve_indications(Checker& c, std::vector<Property*> const& indications);

// declarers.cpp
// Each judges a declarer. An actual one is given as it is to be elaborated, which may be null.
checked::Declarer const* check_actual(Checker& c, ast::Declarer const& declarer, bool may_be_void = false);
Mode const* check_formal(Checker& c, ast::Declarer const& declarer, bool may_be_void = false);

// identification.cpp
// RR 4.8.1.a: adds a property to the newest layer, of whose others it must be independent.
Property& define(Checker& c, Property property);
bool are_independent(Checker& c, Property const& a, Property const& b);
// RR 7.2. Each is null if there is none, which is reported.
Property* identify_tag(Checker& c, std::string const& tag, Span span);
Property* identify_indication(Checker& c, ast::Indicator const& indication);
// The property that a definition of the preludes makes.
Property standard_access(Checker& c, Property::Kind kind, Box<ast::Declarer> const& declarer,
                         ast::Definition const& definition);
// What the interpreter needs to know of such a property.
checked::Standard standard_for(Property const& property);
// An applied indicator for a routine of the preludes whose mode depends on where it is applied.
checked::Unit* applied_routine(Checker& c, std::string const& indicator, std::string words, Mode const* mode,
                               Span span);
// The unit that yields what an identifier or operator accesses.
checked::Unit* applied(Checker& c, Property& property, Span span);

// coercions.cpp
bool can_coerce(Checker& c, checked::Unit* unit, Sort sort, Mode const* mode);
// A fault is reported as a breach of `position`.
void coerce(Checker& c, checked::Unit*& unit, Sort sort, Mode const* mode, Rule const& position);
// The mode that some branch leads to by `reduce`, and that the others can be strongly coerced to; or null.
// `reduce` gives null for a mode that is of no use in the position.
using Reduce = std::function<Mode const*(Mode const*)>;
Mode const* balanced_mode(Checker& c, checked::Unit* unit, Reduce const& reduce);
// The same, and coerces the unit to it. If there is no such mode, reports that the position needs what `wanted`
// describes, and gives the erroneous mode.
Mode const* balance(Checker& c, checked::Unit*& unit, Reduce const& reduce, Rule const& position,
                    std::string_view wanted);

}  // namespace elab::algol68
