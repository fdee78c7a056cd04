// Generators, which create names (RR 5.2.3.2).
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

// RR 5.2.3.2.b: the local environ that is accessible from E is the first, from E outwards, that is not nonlocal.
Environ* local_environ(Environ* e) {
  while (is_nonlocal(e)) e = environ_of(e);
  return e;
}

// RR 5.2.3.2.a: the yield of a generator or sample-generator
Value generated(ast::Leap leap, checked::Declarer const* declarer, Mode const* mode, Span at, Environ* e,
                Elaboration& m) {
  Value const v = yield_of_declarer(declarer, e, m);
  // Case A: LOC gives W the scope of the local environ.
  // Case B: HEAP gives it that of the first environ of the particular-program, which is the fourth after the primal
  // one. Case C occurs only in the preludes.
  Scope const scope = leap == ast::Leap::local ? local_environ(e)->scope : heap_scope;
  // W is newly created. It refers to the yield of the actual-declarer, and is endowed with subnames if it is stowed.
  Value const w = new_name(mode, scope, at, m);
  refer_to_new(w, v, mode, m);
  return w;
}

}  // namespace

Value yield_of_generator(checked::Generator const& generator, Environ* e, Elaboration& m) {
  return generated(generator.leap, generator.declarer, generator.mode->tail(), generator.span, e, m);
}

// The definitions of a declaration differ in mode only after a bare PROC, and then the sample's mode does not matter.
Value yield_of_sample_generator(checked::VariableDeclaration const& declaration, Environ* e, Elaboration& m) {
  Mode const* const mode = declaration.definitions.front().property->mode->tail();
  return generated(declaration.leap, declaration.declarer, mode, declaration.span, e, m);
}

}  // namespace elab::algol68
