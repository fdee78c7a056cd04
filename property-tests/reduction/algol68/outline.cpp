// Makes the outline of an ALGOL 68 program from its syntax tree.
#include "property-tests/reduction/algol68/outline.hpp"

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/prelude/prelude.hpp"

namespace elab::property_tests::algol68 {
namespace {

namespace ast = elab::algol68::ast;
using Form = Node::Form;

// Each `add` puts the constructs in its argument among the parts of a node.
struct Outliner {
  Node& node;

  Outliner open(Form form, Span span, std::string name = "") const {
    return {node.parts.emplace_back(Node{form, {span.begin - 1, span.end - 1}, {}, std::move(name)})};
  }
  void add_all(auto const&... parts) const { (add(parts), ...); }
  template <class Part>
  void add(Box<Part> const& part) const {
    if (part) add(*part);
  }
  template <class Part>
  void add(std::vector<Part> const& parts) const {
    for (Part const& part : parts) add(part);
  }
  template <class... Forms>
  void add(std::variant<Forms...> const& form) const {
    std::visit([this](auto const& held) { this->add(held); }, form);
  }
  template <class Leaf>
  void add(Leaf const&) const {}

  void add(ast::Unit const& unit) const { open(Form::unit, unit.span).add(unit.form); }
  void add(ast::Declarer const& declarer) const { open(Form::declarer, declarer.span).add(declarer.form); }
  void add(ast::Series const& series) const {
    if (!series.phrases.empty()) open(Form::series, series.span).add(series.phrases);
  }
  void add(ast::Phrase const& phrase) const {
    bool const declares = std::holds_alternative<ast::Declaration>(phrase.form);
    if (declares || !phrase.labels.empty())
      open(declares ? Form::declaration : Form::part, phrase.span).add(phrase.form);
    else
      add(phrase.form);
  }

  void add(ast::Indicator const& indication) const { node.name = indication.text; }
  void add(ast::ReferenceDeclarator const& declarator) const { add(declarator.referent); }
  void add(ast::FlexibleDeclarator const& declarator) const { add(declarator.rows); }
  void add(ast::RowsDeclarator const& declarator) const { add_all(declarator.rowers, declarator.element); }
  void add(ast::Rower const& rower) const { add_all(rower.lower, rower.upper); }
  void add(ast::ProcedureDeclarator const& declarator) const { add_all(declarator.parameters, declarator.yield); }
  void add(ast::UnionDeclarator const& declarator) const { add(declarator.members); }
  void add(ast::StructureDeclarator const& declarator) const {
    node.form = Form::structure;
    for (ast::Portrayer const& portrayer : declarator.portrayers) add_joined(*portrayer.declarer, portrayer.selectors);
  }
  void add_joined(ast::Declarer const& declarer, std::vector<ast::Indicator> const& tags) const {
    open(Form::part, declarer.span.through(tags[0].span), tags[0].text).add(declarer);
    for (std::size_t index = 1; index < tags.size(); ++index) open(Form::part, tags[index].span, tags[index].text);
  }

  void add(ast::ClosedClause const& clause) const { add(clause.series); }
  void add(ast::CollateralClause const& clause) const {
    node.form = Form::display;
    add(clause.units);
  }
  void add(ast::ChoiceClause const& clause) const { add_all(clause.choosers, clause.out_part); }
  void add(ast::Chooser const& chooser) const { add_all(chooser.enquiry, chooser.in_part); }
  void add(std::vector<ast::CasePart> const& parts) const {
    auto const span_of = [](ast::CasePart const& part) {
      // The bracket of a specification mostly stands just before its declarer.
      return Span{part.declarer ? part.declarer->span.begin - 1 : part.unit->span.begin, part.unit->span.end};
    };
    Outliner const all = open(Form::alternatives, span_of(parts.front()).through(span_of(parts.back())));
    for (ast::CasePart const& part : parts) all.open(Form::part, span_of(part)).add_all(part.declarer, part.unit);
  }
  void add(ast::LoopClause const& loop) const {
    node.name = loop.identifier.text;
    add_all(loop.from, loop.by, loop.to, loop.while_part, loop.do_part, loop.until_part);
  }

  void add(ast::Assignation const& unit) const { add_all(unit.destination, unit.source); }
  void add(ast::IdentityRelation const& unit) const { add_all(unit.left, unit.right); }
  void add(ast::Generator const& unit) const { add(unit.declarer); }
  void add(ast::Selection const& unit) const { add(unit.secondary); }
  void add(ast::Application const& unit) const {
    node.form = Form::call;
    add_all(unit.primary, unit.trimscripts);
  }
  void add(ast::Trimscript const& trimscript) const { add_all(trimscript.lower, trimscript.upper, trimscript.at); }
  void add(ast::RoutineText const& unit) const {
    node.form = Form::routine;
    for (ast::Parameters const& group : unit.declarative) add_joined(*group.declarer, group.identifiers);
    add_all(unit.yield, unit.unit);
  }
  void add(ast::MonadicFormula const& unit) const { add(unit.operand); }
  void add(ast::DyadicFormulas const& unit) const { add(unit.operands); }
  void add(ast::Cast const& unit) const { add_all(unit.declarer, unit.clause); }
  void add(ast::ConditionalFunction const& unit) const { add_all(unit.left, unit.right); }
  void add(ast::AccessClause const& unit) const { add(unit.clause); }
  void add(ast::ModuleText const& module) const { add_all(module.prelude, module.postlude); }
  void add(ast::Identifier const& unit) const {
    node.form = Form::identifier;
    node.name = unit.tag;
  }

  void add(ast::Declaration const& declaration) const { add(declaration.joined); }
  void add(ast::ModeDeclaration const& declaration) const { add(declaration.definitions); }
  void add(ast::ModeDefinition const& one) const {
    open(Form::definition, one.indication.span.through(one.declarer.span), one.indication.text).add(one.declarer);
  }
  void add(ast::IdentityDeclaration const& one) const { add_all(one.declarer, one.definitions); }
  void add(ast::VariableDeclaration const& one) const { add_all(one.declarer, one.definitions); }
  void add(ast::OperationDeclaration const& one) const { add_all(one.plan, one.definitions); }
  void add(ast::Definition const& one) const {
    Span const span = one.indicator.span;
    open(Form::definition, one.source ? span.through(one.source->span) : span, one.indicator.text).add(one.source);
  }
};

bool lies_within(Node const& node, Stretch whole) {
  bool result = whole.holds(node.stretch) && node.stretch.begin <= node.stretch.end;
  for (Node const& part : node.parts) result = result && lies_within(part, whole);
  return result;
}

}  // namespace

std::optional<Node> outline_of(std::string const& text, Profile const& profile) try {
  Sources sources;
  sources.add("program", text);
  Judgement judgement(sources, profile);
  elab::algol68::Prelude prelude(profile);
  std::optional<Node> root;
  judgement.allowance().on_deep_stack([&] {
    auto const program =
        elab::algol68::parse(judgement, [&](std::string_view word) { return prelude.is_mode_indication(word); });
    if (!program) return;
    Outliner{root.emplace(Node{.stretch = {0, text.size()}})}.add_all(program->clause, program->modules);
    // Some of it may come from an included file.
    if (!lies_within(*root, root->stretch)) root.reset();
  });
  return root;
} catch (LimitReached const&) {
  return {};
}

}  // namespace elab::property_tests::algol68
