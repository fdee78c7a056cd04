// Declares a program's own operators, or hides those of the prelude, and makes formulas that apply them.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// RR 7.1.1.i, j
bool are_related(Mode const* a, Mode const* b) {
  return a->parts.size() == b->parts.size() &&
         std::equal(a->parts.begin(), a->parts.end() - 1, b->parts.begin(), may_be_firmly_related);
}

// An operator of the same range that the new one can overload, or null.
Property const* overloaded(Generator& g, Mode const* mode, Context const& context) {
  std::vector<Property const*> const operators = context.visible(Role::operator_);
  if (operators.empty()) return nullptr;
  Property const* const chosen = g.choices.among(operators);
  for (Property const* other = context.nest; other != nullptr; other = other->older)
    if (other->role == Role::operator_ && other->name == chosen->name && are_related(other->mode, mode)) return nullptr;
  return chosen->depth == context.depth ? chosen : nullptr;
}

// RR 9.4.2.1.K: a symbol that the prelude lacks and the program has not used, or else a bold word.
std::string new_operator(Generator& g) {
  std::string const symbol = fill("##", {g.choices.one_of({"+<", "+>", "->", "-/", "%>", "&=", "-*", "+/"}),
                                         g.choices.one_of({"", "", ":=", "=:"})});
  bool const is_used = std::ranges::count(g.properties, symbol, &Property::name) != 0;
  return !is_used && g.choices.chance("operator-symbols", 50) ? symbol : g.new_bold_word("OPER");
}

// An operand is firm, so it may be united.
Unit operand(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is(Kind::union_)) return meek(g, mode, context);
  Mode const* const mood = g.choices.among(mode->parts);
  return coercend(g, mood->is(Kind::void_) || g.choices.chance(40) ? mode : mood, context);
}

}  // namespace

Phrase operation_declaration(Generator& g, Context& context) {
  Mode parts{.kind = Kind::procedure};
  for (int count = g.choices.between(2, 3); count > 0; --count) parts.parts.push_back(favourite_mode(g));
  Mode const* const mode = g.modes.compose(parts);
  Property const* const other = g.choices.chance(50) ? overloaded(g, mode, context) : nullptr;
  std::string const name = other != nullptr ? other->name : new_operator(g);
  int const priority = other != nullptr ? other->priority : g.choices.between(1, 9);

  Context const source = context.yielding(context.depth, true);
  std::string text = g.choices.chance("operator-plans", 25)
                         ? fill("OP # # =\n  #", {declarator(g, mode, Victal::formal, context).substr(sizeof "PROC"),
                                                  name, strong(g, mode, source.aside())})
                         : fill("OP # = #", {name, routine_text(g, mode, source)});
  if (other == nullptr)
    text = fill(g.choices.chance(50) ? "PRIO #1 = #2;\n#3" : "#3;\nPRIO #1 = #2", {name, priority, text});
  g.declare(context,
            {.role = Role::operator_, .name = name, .mode = mode, .scope = context.depth, .priority = priority});
  return text;
}

std::optional<Unit> own_formula(Generator& g, Mode const* mode, Context const& context) {
  std::vector<Property const*> operators = context.visible(Role::operator_);
  std::erase_if(operators, [&](Property const* op) {
    return op->mode->tail() != mode || (mode->has_scope && op->scope > context.scope);
  });
  if (operators.empty()) return {};
  Property const& op = *g.choices.among(operators);
  Context const inner = mode->has_scope || mode->has_rows ? context.aside() : context.operand();
  Unit const first = operand(g, op.mode->parts[0], inner);
  if (op.mode->parts.size() == 2) return monadic(op.name, first);
  return dyadic(first, op.name, op.priority, operand(g, op.mode->parts[1], inner));
}

// RR 7.2.1: a range that hides operators or priorities of the prelude, or gives a bold word another role. Its operands
// come from outside, so that nothing else depends on the new meanings.
std::optional<Unit> redefined_formula(Generator& g, Mode const* mode, Context const& context) {
  if (mode != g.modes.integral()) return {};
  Choices& choices = g.choices;
  auto const sign = [&] { return choices.one_of({"+", "-", "*"}); };
  std::string const word = g.new_bold_word("WORD");
  std::string const definitions[] = {
      fill("PRIO + = #, * = #", {choices.between(1, 9), choices.between(1, 9)}),
      fill("PRIO - = #", {choices.between(1, 9)}),
      fill("OP # = (INT x, y) INT: (x > y | x | y)", {sign()}),
      "OP - = (INT x) INT: x + 1",
      fill("OP # = (BOOL x, y) INT: 0", {sign()}),
      fill("OP (INT) INT #1 = (INT x) INT: x; (MODE #1 = INT; #1 x = 1; x); #1 1", {word}),
      fill("MODE #1 = INT; (OP #1 = (INT x) INT: x; #1 1); #1 x = 1; x", {word})};
  std::string const formula = fill("u # v # - 3 # u", {sign(), sign(), sign()});
  std::string const definition = choices.chance("operators-not-hidden", 30)
                                     ? fill("OP # = (REF INT x, y) INT: 0", {sign()})
                                     : definitions[choices.index(std::size(definitions))];
  // RR 7.2.1: a priority holds in all its range, and so before its declaration.
  bool const is_declared_late = definition.starts_with("PRIO") && choices.chance(30);
  std::string const range = fill(is_declared_late ? "INT w = #2; #1; w" : "#1; #2", {definition, formula});
  return Unit{fill("(INT u = # MOD 9, v = # MOD 9;\n (#) MOD 997)",
                   {coercend(g, mode, context.operand()).at(7), coercend(g, mode, context.operand()).at(7), range})};
}

}  // namespace elab::property_tests::algol68
