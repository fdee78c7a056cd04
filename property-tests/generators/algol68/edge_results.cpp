// Prints the result of an edge so that neither the sizes nor the rounding of an implementation show.
#include "property-tests/generators/algol68/edges.hpp"

namespace elab::property_tests::algol68 {
namespace {

// What is added to a real, or what it is multiplied by, keeps it from lying half way between two that could be printed.
std::string_view items_for(char kind) {
  switch (kind) {
    case 'i':
    case 'I': return "whole (r, 0)";
    case 'm': return "whole (SIGN r, 2), whole (IF ABS r < L 99 THEN r ELSE ABS r - l max int FI, 4)";
    case 'r': return "fixed (r + L 0.000137, 0, 3)";
    case 'f': return "float (r * L 1.0000137, 12, 4, 4)";
    case 'z': return "fixed (re OF r + L 0.000137, 11, 3), fixed (im OF r + L 0.000137, 11, 3)";
    case 'b': return "whole (ABS r, 0)";
    case 'B': return "whole (ABS (r SHR (l bits width - 8)), 0), whole (ABS (r AND L 16rff), 5)";
    case 's': return R"(whole (LWB r, 0), whole (UPB r, 4), "<", r, ">")";
    default: return "r";
  }
}

}  // namespace

Showing showing(Generator& g, char kind, int size) {
  return {declarer_of(g, kind, size), line_of(settled(g, items_for(kind), size))};
}

}  // namespace elab::property_tests::algol68
