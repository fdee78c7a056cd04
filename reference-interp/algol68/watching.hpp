#pragma once

#include <functional>

#include "reference-interp/algol68/elaboration.hpp"

// What is done only for a chooser or an observer.
namespace elab::algol68 {

// Rebinds those units that must tell the machine more than their general elaborators do.
void prepare_for_watching(Elaboration& m);
void prepare_for_tracing(Elaboration& m);

// The calling of a pseudo-comment, which is one inseparable action if it is transput.
Value watched_calling(Native native, Calling const& c);

// The yield of `action` in an environ that has just been established, of which the observer is told.
Value yield_observed_in(Environ* established, Elaboration& m, std::function<Value()> const& action);
template <class Action>
[[gnu::cold, gnu::noinline]] Value observed_in(Environ* established, Elaboration& m, Action action) {
  return yield_observed_in(established, m, [&] { return action(established); });
}

}  // namespace elab::algol68
