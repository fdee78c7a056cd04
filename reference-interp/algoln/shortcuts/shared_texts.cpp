// Saves making the value of a literal, or of a comparison, each time. No program can tell, for storing in a quantity
// replaces its bits or its string, and never changes them.
#include "reference-interp/algoln/shortcuts/quick_elaboration.hpp"

namespace elab::algoln {

Value QuickElaboration::truth(bool holds) {
  Value& made = holds ? true_ : false_;
  if (!made.is_defined()) made = heap().keep(Elaboration::truth(holds));
  return made;
}

Value QuickElaboration::literal(Expression const& notation) {
  Value& made = literals_[notation.number];
  if (!made.is_defined()) made = heap().keep(Elaboration::literal(notation));
  return made;
}

}  // namespace elab::algoln
