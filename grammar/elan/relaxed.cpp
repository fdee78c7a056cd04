// Decides which refinement of relaxed input is the root, and gives it the loose units.
#include "grammar/elan/relaxed.hpp"

#include <algorithm>
#include <iterator>

namespace elab::elan {
namespace {

bool declares(ast::Unit const& unit) { return std::holds_alternative<ast::ObjectDeclaration>(unit.form); }

bool is_invoked(ast::Name const& refinement, Elements const& elements) {
  bool is_found = false;
  auto const look = [&](ast::Unit const& unit) {
    auto const* const name = std::get_if<ast::Name>(&unit.form);
    is_found = is_found || (name != nullptr && name->text == refinement.text);
  };
  for (ast::Unit const& unit : elements.units) ast::for_each_unit(unit, look);
  for (ast::Refinement const& other : elements.refinements) ast::for_each_unit(other.paragraph, look);
  return is_found;
}

bool first_refinement_is_root(Elements const& elements) {
  if (elements.refinements.empty()) return false;
  ast::Refinement const& first = elements.refinements.front();
  auto const action = std::ranges::find_if_not(elements.units, declares);
  if (action != elements.units.end() && action->span.begin < first.span.begin) return false;
  return elements.units.empty() || !is_invoked(first.name, elements);
}

}  // namespace

// Elan-1 main-packet: the loose units join the root, which is the first refinement or else has only them.
void distribute(ast::Packet& packet, Elements& elements) {
  std::vector<ast::Unit>& loose = elements.units;
  if (!first_refinement_is_root(elements)) {
    Span const first = loose.empty() ? Span{} : loose.front().span;
    elements.refinements.insert(elements.refinements.begin(), {.span = first, .paragraph = {.span = first}});
  }
  std::vector<ast::Unit>& root = elements.refinements.front().paragraph.units;
  auto const actions = std::move_iterator(std::ranges::find_if_not(loose, declares));
  root.insert(root.begin(), std::move_iterator(loose.begin()), actions);
  root.insert(root.end(), actions, std::move_iterator(loose.end()));
  packet.bottom_up_part = std::move(elements.declarations);
  packet.body.refinements = std::move(elements.refinements);
}

}  // namespace elab::elan
