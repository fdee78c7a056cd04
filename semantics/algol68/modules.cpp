// Judges modules, and the access clauses that reveal what they publish.
#include "semantics/algol68/modules.hpp"

#include <algorithm>
#include <memory>
#include <set>
#include <utility>
#include <variant>

#include "semantics/algol68/checked_modules.hpp"

namespace elab::algol68 {

// What a module reveals: its own publications, and those that it passes on.
struct ModuleInterface {
  struct Publication {
    std::size_t module;
    Property property;
  };
  std::shared_ptr<checked::Module const> module;
  std::vector<Publication> publications;
};

namespace {

constexpr Rule module_phrases{"a68.module-phrases", "3.2.1.b"};

// Enters one layer with the publications of all the modules, which must be independent (RR 7.1.1). One that is reached
// by two routes counts once. The layer is nonlocal and is given its values, as a specification's is.
checked::Revelation reveal(Checker& c, std::vector<ast::ModuleCall> const& calls, Span span) {
  checked::Revelation made{.range = &c.nest.enter(span, RangeKind::specification)};
  std::set<checked::Property const*> revealed;
  for (ast::ModuleCall const& call : calls) {
    ModuleInterface const& interface = *c.modules.at(call.module.text);
    made.modules.push_back(interface.module);
    for (auto [module, property] : interface.publications) {
      if (!revealed.insert(property.in_range).second) continue;
      made.publications.push_back({module, std::exchange(property.in_range, nullptr)});
      property.span = call.module.span;
      define(c, std::move(property));
    }
  }
  return made;
}

// The properties that one declaration of the newest layer defines.
struct Definitions {
  Checker& c;
  Defined const& defined;
  std::vector<Property const*>& found;

  void operator()(ast::ModeDeclaration const& declaration) const {
    for (auto const& definition : declaration.definitions) found.push_back(defined.at(&definition.indication));
  }
  void operator()(ast::PriorityDeclaration const& declaration) const {
    for (auto const& definition : declaration.definitions)
      for (Property const* property : c.nest.properties_of(definition.op.text))
        if (property->kind == Property::Kind::priority && property->level == c.nest.level()) found.push_back(property);
  }
  void operator()(auto const& declaration) const {
    for (auto const& definition : declaration.definitions) found.push_back(defined.at(&definition.indicator));
  }
};

// A module's variables have the scope of the heap, as its environ has, so they may be generated there.
void put_variables_on_heap(checked::Unit* declaration) {
  if (declaration->form == checked::Form::declaration)
    std::ranges::for_each(declaration->as<checked::CollateralClause>().units, put_variables_on_heap);
  if (declaration->form == checked::Form::variable_declaration)
    declaration->as<checked::VariableDeclaration>().leap = ast::Leap::heap;
}

void require_no_labels(Checker& c, ast::Series const& series) {
  for (ast::Phrase const& phrase : series.phrases)
    if (!phrase.labels.empty() || phrase.completer)
      c.judgement.illegal(module_phrases, phrase.span,
                          "the prelude and postlude of a module have no label and no EXIT");
}

// Gives the properties that it publishes.
std::vector<Property const*> check_prelude(Checker& c, ast::Series const& prelude,
                                           std::vector<checked::Unit*>& actions) {
  require_no_labels(c, prelude);
  Defined const defined = declare(c, prelude);
  for (auto const& [indicator, property] : defined) property->in_range->is_variable = false;
  std::vector<Property const*> published;
  for (ast::Phrase const& phrase : prelude.phrases) {
    if (auto const* unit = std::get_if<ast::Unit>(&phrase.form)) {
      actions.push_back(check_strong(c, *unit, c.modes.void_mode(), statement_mode));
      continue;
    }
    auto const& declaration = std::get<ast::Declaration>(phrase.form);
    for (std::size_t const place : declaration.published)
      std::visit(Definitions{c, defined, published}, declaration.joined[place]);
    if (checked::Unit* const action = check(c, declaration, defined, phrase.span)) {
      put_variables_on_heap(action);
      actions.push_back(action);
    }
  }
  return published;
}

void check_postlude(Checker& c, ast::Series const& postlude, std::vector<checked::Unit*>& actions) {
  require_no_labels(c, postlude);
  for (ast::Phrase const& phrase : postlude.phrases) {
    auto const* const unit = std::get_if<ast::Unit>(&phrase.form);
    if (unit == nullptr) return c.judgement.illegal(module_phrases, phrase.span, "a postlude has no declaration");
    actions.push_back(check_strong(c, *unit, c.modes.void_mode(), statement_mode));
  }
}

ModuleInterface check_module(Checker& c, ast::ModuleText const& text, std::size_t number) {
  auto const made = std::make_shared<checked::Module>(checked::Module{number, text.span});
  ModuleInterface interface { made };
  std::set<checked::Property const*> passed_on;
  made->revelation = reveal(c, text.revelation, text.indication.span);
  for (ast::ModuleCall const& call : text.revelation)
    for (auto const& publication : c.modules.at(call.module.text)->publications)
      if (call.is_public && passed_on.insert(publication.property.in_range).second)
        interface.publications.push_back(publication);
  checked::Range& range = c.nest.enter(text.span, RangeKind::establishing_clause);
  range.has_prelude = true;  // so it is local, whatever it declares
  made->range = &range;
  for (Property const* property : check_prelude(c, text.prelude, made->prelude))
    interface.publications.push_back({number, *property});
  if (text.postlude) check_postlude(c, *text.postlude, made->postlude);
  c.nest.leave();
  c.nest.leave();
  return interface;
}

}  // namespace

void check_modules(Checker& c, std::vector<ast::ModuleText> const& texts) {
  for (std::size_t number = 0; number < texts.size(); ++number) {
    auto interface = std::make_shared<ModuleInterface const>(check_module(c, texts[number], number));
    c.modules[texts[number].indication.text] = std::move(interface);
  }
}

// It has no mode of its own, so coercions pass in to its clause. Modules with no phrases add nothing to that.
checked::Unit* check(Checker& c, ast::AccessClause const& clause, Span span) {
  auto const is_empty = [&](ast::ModuleCall const& call) {
    checked::Module const& module = *c.modules.at(call.module.text)->module;
    return module.prelude.empty() && module.postlude.empty() && module.range->properties.empty();
  };
  if (std::ranges::all_of(clause.revelation, is_empty)) return check(c, *clause.clause);
  auto* const made = c.make<checked::AccessClause>(checked::Form::access_clause, span);
  made->revelation = reveal(c, clause.revelation, span);
  made->unit = check(c, *clause.clause);
  c.nest.leave();
  return made;
}

}  // namespace elab::algol68
