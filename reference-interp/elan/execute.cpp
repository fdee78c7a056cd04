// Executes a program: chooses what executes each form of unit, and then runs the packets.
#include "reference-interp/elan/execute.hpp"

#include <array>
#include <utility>

#include "reference-interp/elan/library/surroundings.hpp"
#include "reference-interp/elan/shortcuts/shortcuts.hpp"
#include "reference-interp/elan/texts.hpp"
#include "reference-interp/elan/tracing.hpp"

namespace elab::elan {
namespace {

// Elan-1 denoter
Value value_of(checked::IntDenotation denotation, Execution& /*m*/) { return Value::of_integer(denotation.value); }
Value value_of(checked::RealDenotation denotation, Execution& /*m*/) { return Value::of_real(denotation.value); }
Value value_of(checked::BoolDenotation denotation, Execution& /*m*/) { return Value::of_boolean(denotation.value); }
Value value_of(checked::TextDenotation denotation, Execution& m) { return m.texts[denotation.number]; }
Value value_of(checked::Nil /*nil*/, Execution& /*m*/) { return Value::nil(); }

// Elan-1 actual-parameter: routines do not nest, so a procedure needs no environ but that of the packets.
Value value_of(checked::ProcedureName name, Execution& m) {
  return Value::of_block(Kind::routine, m.packets, name.routine->number);
}

template <std::size_t index>
Value executor(Unit const& unit, Environ* e, Execution& m) {
  auto const& form = *std::get_if<index>(&unit.form);
  if constexpr (requires { value_of(form, m); }) {
    return value_of(form, m);
  } else {
    return executed(form, unit, e, m);
  }
}

constexpr std::size_t forms = std::variant_size_v<checked::Form>;

constexpr auto plain_executors = []<std::size_t... indices>(std::index_sequence<indices...> /*all*/) {
  return std::array<Executor, forms>{executor<indices>...};
}
(std::make_index_sequence<forms>{});

Value as_step(Unit const& unit, Environ* e, Execution& m) {
  Value yield;
  m.as_step(m.tracing->step_of(unit), e, [&] {
    yield = plain_executors[unit.form.index()](unit, e, m);
    return yield.is(Kind::row) ? yield.with_mode(m.tracing->number_of(unit.type, Access::constant)) : yield;
  });
  return yield;
}

// Elan-1 program: each packet is executed once, and the main-packet last.
Value execute_packets(Execution& m) {
  for (std::size_t i = 0; i < m.program.texts.size(); ++i) m.texts[i] = new_text(m.heap(), m.program.texts[i]);
  try {
    for (Unit const* const packet : m.program.packets) packet_yield(packet, m);
  } catch (Stop const&) {
    // It is a normal end.
  }
  return Value::empty();
}

machine::Block* lasting_block(machine::Heap& heap, std::size_t cells) {
  return heap.keep(Value::name(heap.allocate(cells, machine::primal_scope + 1), 0)).block();
}

}  // namespace

Execution::Execution(checked::Program const& executed, machine::Setting const& setting)
    : Machine(setting),
      program(executed),
      executors(plain_executors),
      concatenate(concatenation),
      library(library_routines()),
      packets(lasting_block(heap(), executed.locale.size())),
      texts(lasting_block(heap(), executed.texts.size())->cells()),
      max_int(setting.profile.integer("elan.max-int")),
      wraps_integers(setting.profile.has("wrapping-integers")),
      allows_partial_constants(setting.profile.has("partly-defined-constants")),
      surroundings(std::make_unique<Surroundings>(*this)) {
  packets->role = machine::Block::Role::environ;
  if (setting.observer == nullptr) return;
  executors.fill(elan::as_step);
  tracing = std::make_unique<Tracing>(*this);
}

Execution::~Execution() = default;

void execute(checked::Program const& program, machine::Setting const& setting) {
  Execution m(program, setting);
  if (!setting.is_literal) shortcuts::take(m);
  auto const all = [&] { return execute_packets(m); };
  try {
    m.run([&] { m.observer() != nullptr ? m.within(m.packets, m.locales.back(), all) : all(); });
  } catch (...) {
    m.surroundings->files.close_all();
    throw;
  }
  m.surroundings->files.close_all();
}

}  // namespace elab::elan
