#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

// RR 4.6.2
namespace elab::algol68 {
namespace {

// RR 4.6.2.b, case A
void yield_of_structure(checked::Declarer const& declarator, Value* next, Generation generation, Environ* e,
                        Elaboration& m) {
  auto const& portrayers = declarator.portrayers;
  auto* const fields = static_cast<Value**>(alloca(portrayers.size() * sizeof(Value*)));
  for (std::size_t i = 0; i < portrayers.size(); ++i) {
    fields[i] = next;
    next += portrayers[i].selectors * portrayers[i].width;
  }
  m.collaterally(portrayers.size(), [&](std::size_t i) {
    auto const& [declarer, width, selectors] = portrayers[i];
    yield_of_declarer(declarer, {fields[i], width}, generation, e, m);
    for (std::size_t j = 1; j < selectors; ++j)
      make_variant(m.heap(), {fields[i] + j * width, width}, fields[i], generation.scope, generation.origin);
  });
}

// Case B
Value yield_of_rows(checked::Declarer const& declarator, Generation generation, Environ* e, Elaboration& m) {
  std::size_t const rank = declarator.rowers.size();
  auto* const bounds = static_cast<Dimension*>(alloca(rank * sizeof(Dimension)));
  Mode const* const mode = declarator.mode->tail();
  Value plain;
  Value* const element = mode->fields == 0 ? &plain : m.heap().allocate(mode->fields, machine::any_scope)->cells();
  m.collaterally(2 * rank + 1, [&](std::size_t i) {
    if (i == 2 * rank) return yield_of_declarer(declarator.element, {element, mode->width()}, generation, e, m);
    auto const [lower, upper] = declarator.rowers[i / 2];
    if (i % 2 == 0) {
      bounds[i / 2].lower = lower != nullptr ? integer_yield(lower, e, m, "a bound") : 1;
    } else {
      bounds[i / 2].upper = integer_yield(upper, e, m, "a bound");
    }
  });
  return new_owned_row(m.heap(), {bounds, rank}, mode->fields, element, generation.scope, generation.origin);
}

void yield_upon(checked::Declarer const* declarer, std::span<Value> cells, Generation generation, Scope upon,
                Environ* around, Elaboration& m);

// RR 4.6.2.c. A bound may apply the indication that it is part of, so this can recur.
void yield_of_developed(checked::Declarer const& indication, std::span<Value> cells, Generation generation, Environ* e,
                        Elaboration& m) {
  auto const develop = [&] {
    yield_upon(*indication.developed, cells, generation, e->scope, machine::outward(e, indication.defined_in.hops), m);
    return Value::empty();
  };
  m.step(indication.span);
  m.stack_is_low() ? m.deeper(indication.span, develop) : develop();
}

void yield_in(checked::Declarer const& declarer, std::span<Value> cells, Generation generation, Environ* e,
              Elaboration& m) {
  switch (declarer.kind) {
    case checked::Declarer::Kind::structure: yield_of_structure(declarer, cells.data(), generation, e, m); break;
    case checked::Declarer::Kind::rows: cells[0] = yield_of_rows(declarer, generation, e, m); break;
    case checked::Declarer::Kind::indication: yield_of_developed(declarer, cells, generation, e, m); break;
  }
  // Case C
  if (declarer.flexible) cells[0] = Value::of_block(Kind::flexible_row, cells[0].block());
}

// RR 4.6.2.a
void yield_upon(checked::Declarer const* declarer, std::span<Value> cells, Generation generation, Scope upon,
                Environ* around, Elaboration& m) {
  if (declarer == nullptr) {
    std::ranges::fill(cells, Value::undefined());
  } else if (declarer->range == nullptr) {
    yield_in(*declarer, cells, generation, around, m);
  } else {
    in_environ(*declarer->range, upon, around, m, [&](Environ* inner) {
      yield_in(*declarer, cells, generation, inner, m);
      return Value::empty();
    });
  }
}

}  // namespace

void yield_of_declarer(checked::Declarer const* declarer, std::span<Value> cells, Generation generation, Environ* e,
                       Elaboration& m) {
  yield_upon(declarer, cells, generation, e->scope, e, m);
}

}  // namespace elab::algol68
