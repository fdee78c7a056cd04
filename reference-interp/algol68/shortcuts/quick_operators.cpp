// Saves calling the routines of the standard operators. The host works on what it can (host_arithmetic.hpp), where it
// has the profile's numbers, and whatever it declines goes straight to the operation in the prelude.
//
// Where the operands are at hand, a closure that calls nothing tries first. To fetch them changes nothing, so if it
// declines, the other closure can begin again.
#include <algorithm>
#include <iterator>
#include <vector>

#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/shortcuts/appending.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "reference-interp/algol68/shortcuts/comparisons.hpp"
#include "reference-interp/algol68/shortcuts/host_arithmetic.hpp"

namespace elab::algol68::shortcuts {
namespace {

Word word_of(int size, Elaboration& m) {
  Size const& of_size = size_of(m, size);
  return {of_size.max_int.fits_slong_p() ? of_size.max_int.get_si() : std::numeric_limits<std::int64_t>::max(),
          of_size.bits_width <= bits_in_word ? of_size.bits_width : 0};
}

// What is needed to make the closure of a formula.
struct Formula {
  StandardFormula standard;
  Part first;
  Part second;
  Word word;

  [[nodiscard]] bool is_quiet() const { return first.is_quiet && second.is_quiet; }
};

template <Operation operation, Kind kind>
Part monadic(Formula const& f, Shortcuts& m) {
  Part const general = m.part(
      [f](Environ* e, Shortcuts& m) {
        Value const a = f.first(e, m);
        Value const result = attempt<operation, kind>(a, f.word);
        return result.is_defined() ? result : f.standard(a, a, e, m);
      },
      f.first.is_quiet);
  if (f.first.way != Part::Way::cell) return general;
  return m.part(
      [operand = f.first.place, word = f.word, &general = *general.node](Environ* e, Shortcuts& m) {
        Value const result = attempt<operation, kind>(operand.cell(e), word);
        return result.is_defined() ? result : general(e, m);
      },
      true);
}

template <Operation operation, Kind left, Kind right>
Part dyadic(Formula const& f, Shortcuts& m) {
  Part const general = m.part(
      [f](Environ* e, Shortcuts& m) {
        Value const a = f.first(e, m);
        if (a.is(Kind::jumped)) [[unlikely]]
          return a;
        Value const b = f.second(e, m);
        Value const result = attempt<operation, left, right>(a, b, f.word);
        return result.is_defined() ? result : f.standard(a, b, e, m);
      },
      f.is_quiet());
  if (f.first.way != Part::Way::cell || f.second.way != Part::Way::cell) return general;
  return m.part(
      [first = f.first.place, second = f.second.place, word = f.word, &general = *general.node](Environ* e,
                                                                                                Shortcuts& m) {
        Value const result = attempt<operation, left, right>(first.cell(e), second.cell(e), word);
        return result.is_defined() ? result : general(e, m);
      },
      true);
}

// A variable that lies in a locale is never lent.
template <Operation operation, Kind kind>
Part assigning(Formula const& f, Shortcuts& m) {
  Part const general = m.part([f](Environ* e, Shortcuts& m) {
    Value const n = f.first.name(e, m);
    if (n.is(Kind::jumped)) [[unlikely]]
      return n;
    Value const b = f.second(e, m);
    Value const result = n.is(Kind::name) ? attempt<operation, kind, kind>(cell_of(n), b, f.word) : declined;
    if (!result.is_defined()) return f.standard(n, b, e, m);
    make_refer(m.heap(), n, result);
    return n;
  });
  if (f.first.way != Part::Way::variable || f.second.way != Part::Way::cell) return general;
  return m.part(
      [first = f.first, second = f.second.place, word = f.word, &general = *general.node](Environ* e, Shortcuts& m) {
        Value& variable = first.place.cell(e);
        Value const result = attempt<operation, kind, kind>(variable, second.cell(e), word);
        if (!result.is_defined()) return general(e, m);
        variable = result;
        return first.name_of(variable);
      });
}

Part by_prelude(Formula const& f, Shortcuts& m) {
  return m.part([f](Environ* e, Shortcuts& m) {
    Value const a = f.first.name(e, m);
    return a.is(Kind::jumped) ? a : f.standard(a, f.second(e, m), e, m);
  });
}

// Characters after the first that differ are not inspected.
Value strings(Operation relation, Descriptor const& a, Descriptor const& b) {
  Dimension const of_a = a.dimensions()[0];
  Dimension const of_b = b.dimensions()[0];
  Value const* x = a.elements()->cells() + a.first;
  Value const* y = b.elements()->cells() + b.first;
  for (std::int64_t i = 0, n = static_cast<std::int64_t>(std::min(of_a.extent(), of_b.extent())); i < n; ++i) {
    Value const p = x[i * of_a.stride];
    Value const q = y[i * of_b.stride];
    if (!p.is_defined() || !q.is_defined()) return declined;
    if (p.integer() != q.integer()) return related(relation, p.integer(), q.integer());
  }
  return related(relation, of_a.extent(), of_b.extent());
}

Part comparing_strings(Formula const& f, Shortcuts& m) {
  return m.part(
      [f](Environ* e, Shortcuts& m) {
        Value const a = f.first(e, m);
        if (a.is(Kind::jumped)) return a;
        Value const b = f.second(e, m);
        Value const result = a.is(Kind::row) && b.is(Kind::row)
                                 ? strings(f.standard.operation(), *descriptor_of(a), *descriptor_of(b))
                                 : declined;
        return result.is_defined() ? result : f.standard(a, b, e, m);
      },
      f.is_quiet());
}

// How a word holds the operands of a mode, or Kind::vacant if it does not.
Kind kind_of(Mode const* mode, Shortcuts const& m) {
  if (mode->is(Head::Kind::reference)) mode = mode->tail();
  switch (mode->kind) {
    case Head::Kind::integral: return Kind::integer;
    case Head::Kind::boolean: return Kind::boolean;
    case Head::Kind::bits: return Kind::bits;
    case Head::Kind::real: return m.has_host_values && mode->size == 0 ? Kind::real : Kind::vacant;
    case Head::Kind::character: return m.has_host_values ? Kind::character : Kind::vacant;
    case Head::Kind::rows:
      return m.has_host_values && mode->tail()->is(Head::Kind::character) ? Kind::row : Kind::vacant;
    default: return Kind::vacant;
  }
}

struct Quick {
  Operation operation;
  Part (*closure)(Formula const&, Shortcuts&);
  Kind left;
  Kind right;  // Kind::empty for a monadic operator
  bool assigns = false;
};

template <Operation operation, Kind kind>
constexpr Quick one{operation, monadic<operation, kind>, kind, Kind::empty};
template <Operation operation, Kind left, Kind right = left>
constexpr Quick two{operation, dyadic<operation, left, right>, left, right};
template <Operation operation, Kind kind>
constexpr Quick becomes{operation, assigning<operation, kind>, kind, kind, true};

constexpr Quick quick_operators[] = {
    two<Operation::lt, Kind::integer>,
    two<Operation::le, Kind::integer>,
    two<Operation::eq, Kind::integer>,
    two<Operation::ne, Kind::integer>,
    two<Operation::ge, Kind::integer>,
    two<Operation::gt, Kind::integer>,
    two<Operation::plus, Kind::integer>,
    two<Operation::minus, Kind::integer>,
    two<Operation::times, Kind::integer>,
    two<Operation::over, Kind::integer>,
    two<Operation::mod, Kind::integer>,
    two<Operation::power, Kind::integer>,
    two<Operation::and_, Kind::integer>,
    two<Operation::or_, Kind::integer>,
    two<Operation::lt, Kind::real>,
    two<Operation::le, Kind::real>,
    two<Operation::eq, Kind::real>,
    two<Operation::ne, Kind::real>,
    two<Operation::ge, Kind::real>,
    two<Operation::gt, Kind::real>,
    two<Operation::plus, Kind::real>,
    two<Operation::minus, Kind::real>,
    two<Operation::times, Kind::real>,
    two<Operation::divide, Kind::real>,
    two<Operation::eq, Kind::bits>,
    two<Operation::ne, Kind::bits>,
    two<Operation::and_, Kind::bits>,
    two<Operation::or_, Kind::bits>,
    two<Operation::xor_, Kind::bits>,
    two<Operation::shl, Kind::bits, Kind::integer>,
    two<Operation::shr, Kind::bits, Kind::integer>,
    two<Operation::elem, Kind::integer, Kind::bits>,
    becomes<Operation::plus, Kind::integer>,
    becomes<Operation::minus, Kind::integer>,
    becomes<Operation::times, Kind::integer>,
    becomes<Operation::over, Kind::integer>,
    becomes<Operation::mod, Kind::integer>,
    becomes<Operation::plus, Kind::real>,
    becomes<Operation::minus, Kind::real>,
    becomes<Operation::times, Kind::real>,
    becomes<Operation::divide, Kind::real>,
    one<Operation::minus, Kind::integer>,
    one<Operation::abs, Kind::integer>,
    one<Operation::sign, Kind::integer>,
    one<Operation::odd, Kind::integer>,
    one<Operation::leng, Kind::integer>,
    one<Operation::bin, Kind::integer>,
    one<Operation::repr, Kind::integer>,
    one<Operation::minus, Kind::real>,
    one<Operation::abs, Kind::real>,
    one<Operation::sign, Kind::real>,
    one<Operation::round, Kind::real>,
    one<Operation::entier, Kind::real>,
    one<Operation::not_, Kind::boolean>,
    one<Operation::abs, Kind::boolean>,
    one<Operation::abs, Kind::character>,
    one<Operation::not_, Kind::bits>,
    one<Operation::abs, Kind::bits>,
};

// Null unless the host can work on such operands. An integer is held alike at every size, so SHORTEN is as LENG.
decltype(Quick::closure) quick_closure(Operator const& written, Mode const* mode, Shortcuts const& m) {
  Operation const operation = written.operation == Operation::shorten ? Operation::leng : written.operation;
  Kind left = kind_of(mode->parts[0], m);
  Kind right = mode->parameter_count() == 2 ? kind_of(mode->parts[1], m) : Kind::empty;
  if (left == Kind::vacant || right == Kind::vacant || kind_of(mode->tail(), m) == Kind::vacant) return nullptr;
  if (operation == Operation::repr && !m.has_host_values) return nullptr;
  if (left == Kind::row && right == Kind::row && is_relation(operation)) return comparing_strings;
  if (left == right && (left == Kind::boolean || (left == Kind::character && is_relation(operation))))
    left = right = Kind::integer;
  if (right != Kind::empty && (left == Kind::real || right == Kind::real || operation == Operation::divide))
    left = right = Kind::real;
  Quick const* const quick = std::ranges::find_if(quick_operators, [&](Quick const& one) {
    return one.operation == operation && one.left == left && one.right == right && one.assigns == written.assigns;
  });
  return quick != std::end(quick_operators) ? quick->closure : nullptr;
}

}  // namespace

StandardFormula::StandardFormula(checked::Call const& formula, Operator const& written)
    : formula_(formula), standard_(*formula.routine->as<checked::StandardIndicator>().standard), operator_(written) {}

Operation StandardFormula::operation() const { return operator_.operation; }

Value StandardFormula::operator()(Value a, Value b, Environ* e, Shortcuts& m) const {
  if (b.is(Kind::jumped)) return b;
  std::vector<Mode const*> const& modes = standard_.mode->parts;
  if (modes.size() == 3 && a.is_defined() && b.is_defined()) {
    if (!operator_.assigns) return on_operands(m, formula_.span, operation(), {a, modes[0]}, {b, modes[1]});
    bool const is_left = modes[0]->is(Head::Kind::reference);
    Value const n = is_left ? a : b;
    Mode const* const mode = modes[is_left ? 0 : 1]->tail();
    if (Value const old = n.is(Kind::name) ? referred(m.heap(), n, mode->fields) : declined; old.is_defined()) {
      assign_quickly(is_left ? on_operands(m, formula_.span, operation(), {old, mode}, {b, modes[1]})
                             : on_operands(m, formula_.span, operation(), {a, modes[0]}, {old, mode}),
                     n, mode, formula_.span, m);
      return n;
    }
  }
  Value const operands[] = {a, b};
  return (operator_.assigns ? operate_and_assign : operate)(operation(),
                                                            {m, operands, standard_, formula_.span, e->scope});
}

std::optional<Comparison> comparison(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m) {
  if (unit->form == checked::Form::enquiry_clause && unit->as<checked::SerialClause>().series.size() == 1)
    unit = unit->as<checked::SerialClause>().series.front().unit;
  if (unit->form != checked::Form::formula) return std::nullopt;
  auto const& formula = unit->as<checked::Call>();
  if (formula.routine->form != checked::Form::standard_indicator || can_be_told_from(formula.range, e, m))
    return std::nullopt;
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  Operator const* const written = operator_with(standard.words);
  if (written == nullptr || !is_relation(written->operation)) return std::nullopt;
  Kind const kind = kind_of(standard.mode->parts[0], m);
  if ((kind != Kind::integer && kind != Kind::character) || kind_of(standard.mode->parts[1], m) != kind)
    return std::nullopt;
  auto const holds = [&](int order) { return related(written->operation, order, 0).boolean(); };
  return Comparison{StandardFormula(formula, *written),
                    closure_of(formula.parameters[0], e, direct, m),
                    closure_of(formula.parameters[1], e, direct, m),
                    {holds(-1), holds(0), holds(1)}};
}

std::optional<Part> standard_formula(checked::Call const& formula, Environ* e, Scope direct, Shortcuts& m) {
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  Operator const* const written = operator_with(standard.words);
  if (written == nullptr) return std::nullopt;
  StandardFormula const fully(formula, *written);
  if (written->operation == Operation::lwb || written->operation == Operation::upb)
    return bound_enquiry(formula, fully, e, m);
  if (appends(standard)) return appending(formula, fully, e, m);
  auto const closure = quick_closure(*written, standard.mode, m);
  bool const is_dyadic = formula.parameters.size() == 2;
  if (closure == nullptr && !is_dyadic) return std::nullopt;

  // An operator that assigns nothing has done with a string as soon as it has both operands.
  auto const operand = [&](checked::Unit const* unit, bool is_looked_at_at_once) {
    bool const is_row_of_name = unit->form == checked::Form::dereferencing && unit->mode->is(Head::Kind::rows);
    return is_row_of_name && is_looked_at_at_once && !written->assigns ? own_row(unit->as<checked::Coercion>(), e, m)
                                                                       : closure_of(unit, e, direct, m);
  };
  Part const second = is_dyadic ? operand(formula.parameters[1], true) : constant(Value::empty(), m);
  Part const first = operand(formula.parameters[0], second.is_quiet);
  if (closure == nullptr) return by_prelude({fully, first, second, {}}, m);
  // The size that matters is that of the yield, or that of the bits whose element is yielded.
  Mode const* const sized = written->operation == Operation::elem ? standard.mode->parts[1] : standard.mode->tail();
  Part const part =
      closure({fully, first, second, word_of((sized->is(Head::Kind::reference) ? sized->tail() : sized)->size, m)}, m);
  return !is_dyadic && first.is_constant ? folded(part, e, m) : part;
}

}  // namespace elab::algol68::shortcuts
