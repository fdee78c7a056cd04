// Runs a program in one given order of whatever is collateral.
#pragma once

#include <cstdint>
#include <vector>

#include "reference-interp/machine/merging/orders.hpp"
#include "reference-interp/oracle.hpp"

namespace elab {

// Which one of the mergings (RR 2.1.4.2.e) a run takes.
struct Order {
  enum class Kind : std::uint8_t { left, right, random, schedule };

  Kind kind = Kind::left;  // `random` starts from the setting's seed
  machine::Schedule schedule;
  bool warns_of_races = false;
};

namespace oracle {

// Throws InputError if the schedule does not fit the program.
Outcome run(Source source, Language language, machine::Setting const& setting, Order const& order);

// The same. `prepare` is called if the program is legal, before it is elaborated.
Outcome run(Source source, Language language, machine::Setting const& setting, Order const& order,
            std::function<void(Sources const&)> const& prepare);

}  // namespace oracle
}  // namespace elab
