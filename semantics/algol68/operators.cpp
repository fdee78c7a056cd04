// RR 7.2 for operators: which operation, and which priority, an applied operator identifies.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/flexible_names.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule operator_hidden{"a68.operator-hidden", "7.2.1.a"};
constexpr Rule priority_not_identified{"a68.priority-not-identified", "5.4.2.1.a"};

// RR 5.4.2.1.c
bool takes(Checker& c, Property const& operation, Operands const& operands) {
  if (operation.kind != Property::Kind::operation) return false;
  if (operation.mode->is(Kind::erroneous)) return true;
  if (operation.mode->parts.size() != operands.size() + 1) return false;
  for (std::size_t i = 0; i < operands.size(); ++i)
    if (!can_coerce(c, operands[i], Sort::firm, operation.mode->parts[i])) return false;
  return true;
}

// The first of the prelude's operations at that size which is wanted, or null. Those after it are not given modes yet.
template <class IsWanted>
Property* first_standard_operation(Checker& c, std::string const& op, int size, IsWanted is_wanted) {
  std::deque<Property>& known = c.standard_operations[{op, size}];
  if (auto const found = std::ranges::find_if(known, is_wanted); found != known.end()) return &*found;
  for (auto const& all = c.prelude.operations_of(op, size); known.size() < all.size();) {
    ast::OperationDeclaration const& next = *all[known.size()];
    known.push_back(standard_access(c, Property::Kind::operation, next.plan, next.definitions.front()));
    if (is_wanted(known.back())) return &known.back();
  }
  return nullptr;
}

// The sizes at which the prelude might declare an operation for these operands, the likeliest first.
std::vector<int> sizes_for(Checker& c, Operands const& operands) {
  std::vector<int> sizes;
  sizes.reserve(2 * operands.size() + 1);
  auto const add = [&](int size) {
    if (std::ranges::find(sizes, size) == sizes.end()) sizes.push_back(size);
  };
  for (checked::Unit* operand : operands)
    for (checked::Unit const* branch : branches_of(operand))
      if (branch->mode != nullptr) add(size_of(c.coercibility.meekly(branch->mode)));
  for (std::size_t i = 0, count = sizes.size(); i < count; ++i)
    if (sizes[i] != ast::word_size) add(sizes[i] - 1);
  add(0);
  return sizes;
}

// The extension "lengthening": the standard operation that needs the fewest widenings of its operands.
Property* with_lengthened_operands(Checker& c, std::string const& op, Operands const& operands) {
  int const size = std::ranges::max(sizes_for(c, operands));
  if (size <= 0) return nullptr;
  Coercibility const lengthening(c.modes, true);
  Property* best = nullptr;
  std::size_t fewest = 0;
  for (Property& operation : standard_operations(c, op, size)) {
    bool fits = operation.mode->parameter_count() == operands.size();
    std::size_t count = 0;
    for (std::size_t i = 0; fits && i < operands.size(); ++i) {
      Mode const* const wanted = operation.mode->parts[i];
      for (checked::Unit const* branch : branches_of(operands[i])) {
        if (branch->mode == nullptr) continue;
        auto const steps = lengthening.steps(branch->mode, wanted, Sort::strong);
        fits = fits && steps && !wanted->is(Kind::rows) && (steps->empty() || steps->back().coercion != Form::rowing);
        count += steps ? steps->size() : 0;
      }
    }
    if (fits && (best == nullptr || count < fewest)) {
      best = &operation;
      fewest = count;
    }
  }
  return best;
}

// The extension "flexible-for-fixed": the newest of the program's operations that takes the operands by it.
Property* with_flexible_names(Checker& c, std::string const& op, Operands const& operands) {
  std::vector<Property*> const& declared = c.nest.properties_of(op);
  auto const found = std::find_if(declared.rbegin(), declared.rend(), [&](Property const* operation) {
    bool fits = operation->kind == Property::Kind::operation && operation->mode->parts.size() == operands.size() + 1;
    for (std::size_t i = 0; fits && i < operands.size(); ++i) {
      Mode const* const wanted = operation->mode->parts[i];
      fits = can_coerce(c, operands[i], Sort::firm, wanted) ||
             std::ranges::all_of(branches_of(operands[i]), [&](checked::Unit const* branch) {
               return branch->mode != nullptr && steps_to_fixed_name(c.modes, branch->mode, wanted);
             });
    }
    return fits;
  });
  return found != declared.rend() ? *found : nullptr;
}

// RR 7.2.1.a: the search for an operation passes a layer only if the operation is independent of all that is there.
// `hider` is set to a declaration that stops the search. With "operators-not-hidden" the search goes on past it.
Property* sought(Checker& c, std::string const& op, Operands const& operands, Property const*& hider) {
  std::vector<Property*> const& declared = c.nest.properties_of(op);
  auto const is_identified = [&](Property const& operation) {
    if (!takes(c, operation, operands)) return false;
    auto const related = std::ranges::find_if(declared, [&](Property const* other) {
      return other->level > operation.level && !are_independent(c, operation, *other);
    });
    if (related != declared.end()) hider = *related;
    return related == declared.end() ||
           (hider->kind == operation.kind && c.judgement.profile().has("operators-not-hidden"));
  };
  for (auto operation = declared.rbegin(); operation != declared.rend(); ++operation)
    if (is_identified(**operation)) return *operation;
  std::vector<int> sizes = sizes_for(c, operands);
  // Where sizes collapse, the SHORTEN of the next longer size takes the operand too, but would not shorten it.
  if (op == "SHORTEN") std::ranges::sort(sizes);
  for (int const size : sizes)
    if (Property* const operation = first_standard_operation(c, op, size, is_identified)) return operation;
  return nullptr;
}

// The extension, if there is one, by which an operation would be identified.
std::vector<Note> notes_on_operator(Checker& c, std::string const& op, Operands const& operands) {
  if (with_lengthened_operands(c, op, operands) != nullptr) return {note_on_extension("lengthening")};
  if (with_flexible_names(c, op, operands) != nullptr) return {note_on_extension("flexible-for-fixed")};
  if (is_pseudo_operator(op) && !c.judgement.profile().has("pseudo-operators"))
    return {note_on_extension("pseudo-operators")};
  for (int const size : sizes_for(c, operands)) {
    for (ast::OperationDeclaration const* declaration : c.prelude.lacking_operations_of(op, size)) {
      ast::Definition const& definition = declaration->definitions.front();
      if (takes(c, standard_access(c, Property::Kind::operation, declaration->plan, definition), operands))
        return {note_on_extension(c.prelude.feature_of(definition))};
    }
  }
  return {};
}

std::string hint_for(Checker& c, std::string const& op) {
  bool const is_known = !c.nest.properties_of(op).empty() || !standard_operations(c, op, 0).empty();
  return is_known || !is_capital(op.front()) ? "" : nearest(c, op, {Property::Kind::operation});
}

void report_no_operation(Checker& c, ast::Indicator const& op, Operands const& operands, Property const* hider) {
  std::string const given =
      operands.size() == 1 ? describe(operands[0]) : describe(operands[0]) + " and " + describe(operands[1]);
  if (hider != nullptr) {
    c.judgement.illegal(
        operator_hidden, op.span, fmt::format("the `{}` for {} is hidden here", op.text, given),
        {{hider->span, "it is hidden by this declaration, whose operands are firmly related to its own"}});
    return;
  }
  std::vector<Note> notes = notes_on_operator(c, op.text, operands);
  std::string const hint = notes.empty() ? hint_for(c, op.text) : "";
  c.judgement.illegal(operator_not_identified, op.span,
                      fmt::format("no operator `{}` takes {}{}", op.text, given, hint), std::move(notes));
}

}  // namespace

std::deque<Property>& standard_operations(Checker& c, std::string const& op, int size) {
  first_standard_operation(c, op, size, [](Property const&) { return false; });
  return c.standard_operations[{op, size}];
}

checked::Unit* identify_operator(Checker& c, ast::Indicator const& op, Operands const& operands) {
  Property const* hider = nullptr;
  Property* operation = sought(c, op.text, operands, hider);
  if (operation != nullptr && hider != nullptr && c.judgement.profile().has("operators-not-hidden"))
    c.judgement.uses_extension("operators-not-hidden", op.span);
  if (operation == nullptr && c.judgement.profile().has("flexible-for-fixed"))
    operation = with_flexible_names(c, op.text, operands);
  if (operation == nullptr && hider == nullptr && c.judgement.profile().has("lengthening")) {
    operation = with_lengthened_operands(c, op.text, operands);
    if (operation != nullptr) c.judgement.uses_extension("lengthening", op.span);
  }
  if (operation != nullptr) return applied(c, *operation, op.span);
  checked::Unit* const pseudo = pseudo_operator(c, op, operands);
  if (pseudo == nullptr) report_no_operation(c, op, operands, hider);
  return pseudo;
}

int identify_priority(Checker& c, ast::Indicator const& op) {
  std::vector<Property*> const& declared = c.nest.properties_of(op.text);
  auto const found = std::find_if(declared.rbegin(), declared.rend(),
                                  [](Property const* p) { return p->kind != Property::Kind::operation; });
  bool const is_standard = found == declared.rend();
  auto const [priority, feature] =
      is_standard ? c.prelude.standard_priority(op.text) : Prelude::Priority{(*found)->priority};
  if (priority != 0 && !feature.empty()) c.judgement.uses_extension(feature, op.span);
  if (priority != 0) return priority;
  c.judgement.illegal(
      priority_not_identified, op.span,
      fmt::format("no priority is declared for `{}`{}", op.text, feature.empty() ? hint_for(c, op.text) : ""),
      feature.empty() ? std::vector<Note>() : std::vector{note_on_extension(feature)});
  return 0;
}

}  // namespace elab::algol68
