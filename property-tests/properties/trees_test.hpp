// A program's syntax tree as a text, without its places, so that two trees can be compared.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/algoln/lexer.hpp"
#include "grammar/algoln/parse.hpp"
#include "grammar/elan/parse.hpp"
#include "property-tests/reduction/algol68/outline.hpp"
#include "support/findings/language.hpp"
#include "support/stacks/deep_stack.hpp"

namespace elab::property_tests {

class TreeText {
 public:
  template <class... Parts>
  void node(Parts const&... parts) {
    text += '(';
    (add(parts), ...);
    text += ')';
  }

  std::string text;

 private:
  void add(std::string const& word) { text += std::to_string(word.size()) + ':' + word; }
  template <class Flag>
  requires std::is_enum_v<Flag> || std::is_integral_v<Flag>
  void add(Flag flag) { add(std::to_string(static_cast<int>(flag))); }
  template <class Empty>
  requires std::is_empty_v<Empty>
  void add(Empty /*unused*/) {}
  template <class Part>
  void add(Box<Part> const& part) {
    part ? node(*part) : node();
  }
  template <class Part>
  void add(std::optional<Part> const& part) {
    part ? node(*part) : node();
  }
  template <class Part>
  void add(std::vector<Part> const& parts) {
    add(parts.size());
    for (Part const& part : parts) add(part);
  }
  template <class... Forms>
  void add(std::variant<Forms...> const& form) {
    std::visit([&](auto const& held) { node(form.index(), held); }, form);
  }

  void add(algol68::Node const& x) { node(x.form, x.name, x.parts); }

  void add(elan::ast::Name const& x) { node(x.text); }
  void add(elan::ast::Declarer const& x) { node(x.form, x.name, x.inner, x.groups); }
  void add(elan::ast::Group const& x) { node(x.declarer, x.access, x.names); }
  void add(elan::ast::Paragraph const& x) { node(x.units); }
  void add(elan::ast::Denoter const& x) { node(x.form, x.text); }
  void add(elan::ast::Formula const& x) { node(x.operands); }
  void add(elan::ast::Call const& x) { node(x.primary, x.parameters); }
  void add(elan::ast::ProcedureName const& x) { node(x.declarer, x.name); }
  void add(elan::ast::Subscription const& x) { node(x.primary, x.subscript); }
  void add(elan::ast::Selection const& x) { node(x.primary, x.field); }
  void add(elan::ast::Abstractor const& x) { node(x.type, x.operand); }
  void add(elan::ast::Concretizer const& x) { node(x.operand); }
  void add(elan::ast::Terminator const& x) { node(x.algorithm, x.result); }
  void add(elan::ast::Display const& x) { node(x.elements); }
  void add(elan::ast::Branch const& x) { node(x.condition, x.labels, x.paragraph); }
  void add(elan::ast::ConditionalChoice const& x) { node(x.branches); }
  void add(elan::ast::NumericalChoice const& x) { node(x.expression, x.branches); }
  void add(elan::ast::Repetition const& x) {
    node(x.variable, x.from, x.limit, x.is_downward, x.while_condition, x.paragraph, x.until_condition);
  }
  void add(elan::ast::Definition const& x) { node(x.name, x.value, x.declarer); }
  void add(elan::ast::ObjectDeclaration const& x) { node(x.declarer, x.access, x.definitions); }
  void add(elan::ast::SynonymDeclaration const& x) { node(x.definitions); }
  void add(elan::ast::Unit const& x) { node(x.form); }
  void add(elan::ast::Operand const& x) { node(x.dyadic, x.monadic, x.primary); }
  // Printing gives a root that is a paragraph this name.
  void add(elan::ast::Refinement const& x) { node(x.name ? x.name.text : "program", x.paragraph); }
  void add(elan::ast::Body const& x) { node(x.refinements, x.is_external); }
  void add(elan::ast::RoutineHead const& x) { node(x.result, x.name, x.is_operator, x.parameters); }
  void add(elan::ast::RoutineDeclaration const& x) { node(x.head, x.body, x.tail); }
  void add(elan::ast::TypeDeclaration const& x) { node(x.definitions); }
  void add(elan::ast::Import const& x) { node(x.packets); }
  void add(elan::ast::Declaration const& x) { node(x.form); }
  void add(elan::ast::Packet const& x) { node(x.name, x.exports, x.bottom_up_part, x.body, x.tail); }

  void add(algoln::ast::Syllable const& x) { node(x.text); }
  void add(algoln::ast::Expression const& x) { node(x.run); }
  void add(algoln::ast::Field const& x) { node(x.selector, x.expression); }
  void add(algoln::ast::VariableDeclaration const& x) { node(x.variable, x.expression); }
  void add(algoln::ast::FormDeclaration const& x) { node(x.form, x.expression); }
  void add(algoln::ast::Priority const& x) { node(x.is_present, x.is_for_all, x.marks); }
  void add(algoln::ast::MarkDeclaration const& x) { node(x.mark, x.left, x.right); }
  void add(algoln::ast::Declaration const& x) { node(x.form); }
  void add(algoln::ast::Item const& x) { node(x.labels, x.expression); }
  void add(algoln::ast::Block const& x) { node(x.declarations, x.items); }
  void add(algoln::ast::Mark const& x) { node(x.spelling); }
  void add(algoln::ast::Variable const& x) { node(x.identifier); }
  void add(algoln::ast::GoToStatement const& x) { node(x.label); }
  void add(algoln::ast::CodeCall const& x) { node(x.fields, x.typifier, x.body); }
  void add(algoln::ast::ClosedExpression const& x) { node(x.expression); }
  void add(algoln::ast::ArrayElement const& x) { node(x.array, x.subscript); }
  void add(algoln::ast::StructureElement const& x) { node(x.structure, x.selector); }
  void add(algoln::ast::ProcedureCall const& x) { node(x.procedure, x.arguments); }
  void add(algoln::ast::PlainNotation const& x) { node(x.type, x.modifier, x.parts, x.literal); }
  void add(algoln::ast::ArrayNotation const& x) { node(x.bounds, x.element); }
  void add(algoln::ast::ArrayEnumeration const& x) { node(x.elements); }
  void add(algoln::ast::StructureNotation const& x) { node(x.fields); }
  void add(algoln::ast::ProcedureDonor const& x) { node(x.variables, x.body); }
  void add(algoln::ast::ProcedureNotation const& x) { node(x.typifiers, x.result, x.donor); }
  void add(algoln::ast::Element const& x) { node(x.form); }
};

// Throws std::bad_optional_access if the text cannot be parsed.
inline std::string tree_of(std::string const& text, Language language, Profile const& profile) {
  Sources sources;
  sources.add("program", text);
  Judgement judgement(sources, profile);
  TreeText tree;
  on_deep_stack(std::size_t{1} << 26U, [&] {
    if (language == Language::algol68) tree.node(algol68::outline_of(text, profile).value());
    if (language == Language::elan) tree.node(elan::parse(sources.program(), judgement).value().program.packets);
    if (language == Language::algoln)
      tree.node(algoln::parse(algoln::lex(sources.program(), judgement).tokens, judgement).value());
  });
  return tree.text;
}

}  // namespace elab::property_tests
