// From a decimal numeral to a double.
#pragma once

#include <string>

namespace elab {

// The double nearest to a decimal numeral, or an infinity; whatever locale the process has set.
double nearest_real(std::string const& numeral);

}  // namespace elab
