// Saves making the yield of an actual-declarer as a value, only to copy it into a name. Nothing else sees that value,
// so its rows are made in the cells of the new variable at once. A declarer without bounds has nothing to elaborate.
#include <alloca.h>

#include <algorithm>

#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

using checked::Declarer;

// Only the environ of a rower has units elaborated in it, so the others are left out, and `upon` has their scope.
void fill(Declarer const* declarer, std::span<Value> cells, Generation generation, Scope upon, Environ* e,
          Shortcuts& m);

void fill_fields(Declarer const& d, Value* next, Generation generation, Scope upon, Environ* e, Shortcuts& m) {
  std::size_t field = 0;
  for (auto const& [declarer, selectors] : d.portrayers) {
    std::uint32_t const width = d.mode->parts[field]->width();
    fill(declarer, {next, width}, generation, upon, e, m);
    for (std::size_t i = 1; i < selectors; ++i)
      make_variant(m.heap(), {next + i * width, width}, next, generation.scope, generation.origin);
    field += selectors;
    next += selectors * width;
  }
}

Value new_row_for(Declarer const& d, Generation generation, Scope upon, Environ* around, Shortcuts& m) {
  Environ on_stack{around, 0, upon + 1, d.range->number, Block::Role::environ};
  Environ* e = &on_stack;
  if (m.setting().keeps_going) e = establish({.upon = upon, .around = around, .according_to = d.range}, m);
  auto const bound = [&](checked::Unit const* unit) {
    return unit != nullptr ? defined(m.elaborate_scene(*unit, e), unit->span, "a bound").integer() : 1;
  };
  std::size_t const rank = d.rowers.size();
  auto* const bounds = static_cast<Dimension*>(alloca(rank * sizeof(Dimension)));
  for (std::size_t i = 0; i < rank; ++i) bounds[i] = {bound(d.rowers[i].lower), bound(d.rowers[i].upper)};
  Mode const* const mode = d.mode->tail();
  Value plain;
  std::span<Value> const element = mode->fields == 0 ? std::span(&plain, 1) : new_values(mode->fields, m);
  fill(d.declarer, element, generation, e->scope, e, m);
  return new_owned_row(m.heap(), {bounds, rank}, mode->fields, element.data(), generation.scope, generation.origin);
}

void fill(Declarer const* declarer, std::span<Value> cells, Generation generation, Scope upon, Environ* e,
          Shortcuts& m) {
  if (declarer == nullptr || !declarer->has_bounds) {
    std::ranges::fill(cells, Value::undefined());
    return;
  }
  DeclarerScene const developed = developed_from(declarer, e, m);
  recursively(m, declarer->span, [&] {
    Declarer const& d = *developed.declarer;
    if (d.kind == Declarer::Kind::structure) {
      fill_fields(d, cells.data(), generation, upon, developed.environ, m);
    } else if (d.kind == Declarer::Kind::rows) {
      cells[0] = new_row_for(d, generation, upon, developed.environ, m);
    } else {
      fill(d.declarer, cells, generation, upon, developed.environ, m);
      cells[0] = Value::of_block(Kind::flexible_row, cells[0].block());
    }
    return Value::empty();
  });
}

}  // namespace

void generate(Declarer const* declarer, std::span<Value> cells, Generation generation, Environ* e, Shortcuts& m) {
  fill(declarer, cells, generation, e->scope, e, m);
}

Part generator(checked::Generator const& generator, Environ* e, Shortcuts& m) {
  bool const is_local = generator.leap == ast::Leap::local;
  Address const local = is_local ? address_of(environ_for(local_range_of(generator), e), e) : Address();
  return m.part([&generator, is_local, local, width = generator.mode->tail()->width()](Environ* e, Shortcuts& m) {
    Scope const scope = is_local ? local.environ(e)->scope : heap_scope;
    Block* const variable = m.heap().allocate(width, scope);
    variable->origin = generator.span.begin;
    generate(generator.declarer, {variable->cells(), width}, {scope, variable->origin}, e, m);
    return Value::name(variable, 0);
  });
}

}  // namespace elab::algol68::shortcuts
