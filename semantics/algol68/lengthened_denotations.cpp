// The deviation "lengthened-denotations": LENG 0.1 is LONG 0.1, and LENG -0.1 is -LONG 0.1.
#include <optional>
#include <utility>
#include <variant>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

// The unit with its denotation so many sizes longer, if nothing but standard signs and LENGs stands before that.
std::optional<ast::Unit> longer(Checker& c, ast::Unit const& unit, int sizes) {
  if (auto const* const denoted = std::get_if<ast::Denotation>(&unit.form)) {
    if (denoted->kind != ast::Denotation::Kind::real || denoted->size == ast::word_size) return std::nullopt;
    return ast::Unit{ast::Denotation{denoted->kind, denoted->size + sizes, denoted->radix, denoted->text}, unit.span};
  }
  auto const* const formula = std::get_if<ast::MonadicFormula>(&unit.form);
  if (formula == nullptr || !c.nest.properties_of(formula->op.text).empty()) return std::nullopt;
  if (formula->op.text == "LENG") return longer(c, *formula->operand, sizes + 1);
  std::optional<ast::Unit> operand = formula->op.text == "-" ? longer(c, *formula->operand, sizes) : std::nullopt;
  if (!operand) return std::nullopt;
  return ast::Unit{ast::MonadicFormula{formula->op, std::move(*operand)}, unit.span};
}

}  // namespace

std::optional<ast::Unit> lengthened_denotation(Checker& c, ast::MonadicFormula const& formula) {
  if (formula.op.text != "LENG" || !c.judgement.profile().has("lengthened-denotations") ||
      !c.nest.properties_of("LENG").empty())
    return std::nullopt;
  return longer(c, *formula.operand, 1);
}

}  // namespace elab::algol68
