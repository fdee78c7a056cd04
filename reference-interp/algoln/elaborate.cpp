// Elaborates a program, with the shortcuts or without.
#include "reference-interp/algoln/elaborate.hpp"

#include "reference-interp/algoln/shortcuts/quick_elaboration.hpp"

namespace elab::algoln {
namespace {

// ALGOL N E.2: the program's own quantity is dropped.
void elaborate_by(Elaboration&& m) {
  m.run([&] { quantity_of(*m.program().root, establish_standard_variables(m), m); });
}

}  // namespace

void elaborate(checked::Program const& program, machine::Setting const& setting) {
  if (setting.is_literal || setting.observer != nullptr) {
    elaborate_by(Elaboration(program, setting));
  } else {
    elaborate_by(QuickElaboration(program, setting));
  }
}

}  // namespace elab::algoln
