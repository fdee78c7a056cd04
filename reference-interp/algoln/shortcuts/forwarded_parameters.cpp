// Saves following a chain of parameters: an argument that is itself a parameter is passed as what that stands for. No
// program can tell, for a parameter stands for one argument all its life.
#include "reference-interp/algoln/shortcuts/quick_elaboration.hpp"

namespace elab::algoln {

Value QuickElaboration::passed_by_name(Expression const& argument, Environ* e) {
  if (argument.form != checked::Form::parameter) return Elaboration::passed_by_name(argument, e);
  return machine::outward(e, argument.hops)->cells()[argument.index];
}

}  // namespace elab::algoln
