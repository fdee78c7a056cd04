// Walks the syntax tree, in the order of the text.
#include "grammar/elan/ast.hpp"

namespace elab::elan::ast {
namespace {

struct Walk {
  std::function<void(Unit const&)> const& visit;

  void operator()(Unit const& unit) const {
    visit(unit);
    std::visit(*this, unit.form);
  }
  void operator()(Box<Unit> const& unit) const {
    if (unit) (*this)(*unit);
  }
  template <class Part>
  void operator()(std::vector<Part> const& parts) const {
    for (Part const& part : parts) (*this)(part);
  }
  void each(auto const&... parts) const { ((*this)(parts), ...); }

  void operator()(Nil const& /*leaf*/) const {}
  void operator()(Denoter const& /*leaf*/) const {}
  void operator()(Name const& /*leaf*/) const {}
  void operator()(ProcedureName const& /*leaf*/) const {}
  void operator()(Operand const& x) const { each(x.primary); }
  void operator()(Formula const& x) const { each(x.operands); }
  void operator()(Call const& x) const { each(x.primary, x.parameters); }
  void operator()(Subscription const& x) const { each(x.primary, x.subscript); }
  void operator()(Selection const& x) const { each(x.primary); }
  void operator()(Abstractor const& x) const { each(x.operand); }
  void operator()(Concretizer const& x) const { each(x.operand); }
  void operator()(Terminator const& x) const { each(x.result); }
  void operator()(Display const& x) const { each(x.elements); }
  void operator()(Paragraph const& x) const { each(x.units); }
  void operator()(Branch const& x) const { each(x.condition, x.paragraph); }
  void operator()(ConditionalChoice const& x) const { each(x.branches); }
  void operator()(NumericalChoice const& x) const { each(x.expression, x.branches); }
  void operator()(Repetition const& x) const {
    each(x.from, x.limit, x.while_condition, x.paragraph, x.until_condition);
  }
  void operator()(Definition const& x) const { each(x.value); }
  void operator()(ObjectDeclaration const& x) const { each(x.definitions); }
  void operator()(SynonymDeclaration const& x) const { each(x.definitions); }
};

}  // namespace

void for_each_unit(Paragraph const& paragraph, std::function<void(Unit const&)> const& visit) {
  Walk{visit}(paragraph);
}

void for_each_unit(Unit const& unit, std::function<void(Unit const&)> const& visit) { Walk{visit}(unit); }

}  // namespace elab::elan::ast
