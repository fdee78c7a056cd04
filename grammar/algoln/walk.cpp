// The parts of each construct, in the order of the text.
#include "grammar/algoln/walk.hpp"

#include <utility>
#include <variant>

namespace elab::algoln {
namespace {

struct Walk {
  std::vector<ast::Element const*> elements;

  void add_all(auto const&... parts) { (add(parts), ...); }
  template <class Part>
  void add(std::vector<Part> const& parts) {
    for (Part const& part : parts) add(part);
  }
  template <class... Forms>
  void add(std::variant<Forms...> const& form) {
    std::visit([this](auto const& held) { this->add(held); }, form);
  }
  template <class Leaf>
  void add(Leaf const& /*leaf*/) {}

  void add(ast::Element const& element) {
    elements.push_back(&element);
    add(element.form);
  }
  void add(ast::Expression const& expression) { add(expression.run); }
  void add(ast::Field const& field) { add(field.expression); }
  void add(ast::Block const& block) { add_all(block.declarations, block.items); }
  void add(ast::Declaration const& declaration) { add(declaration.form); }
  void add(ast::VariableDeclaration const& declaration) { add(declaration.expression); }
  void add(ast::FormDeclaration const& declaration) { add_all(declaration.form, declaration.expression); }
  void add(ast::Item const& item) { add(item.expression); }
  void add(ast::CodeCall const& call) { add_all(call.fields, *call.typifier); }
  void add(ast::ClosedExpression const& closed) { add(closed.expression); }
  void add(ast::ArrayElement const& element) { add_all(*element.array, element.subscript); }
  void add(ast::StructureElement const& element) { add(*element.structure); }
  void add(ast::ProcedureCall const& call) { add_all(*call.procedure, call.arguments); }
  void add(ast::PlainNotation const& notation) { add(notation.parts); }
  void add(ast::ArrayNotation const& notation) { add_all(notation.bounds, *notation.element); }
  void add(ast::ArrayEnumeration const& notation) { add(notation.elements); }
  void add(ast::StructureNotation const& notation) { add(notation.fields); }
  void add(ast::ProcedureNotation const& notation) {
    add_all(notation.typifiers, *notation.result);
    if (notation.donor) add(notation.donor->body);
  }
};

}  // namespace

std::vector<ast::Element const*> elements_in(ast::Expression const& expression) {
  Walk walk;
  walk.add(expression);
  return std::move(walk.elements);
}

}  // namespace elab::algoln
