// An observer of a run that heeds nothing, for those that heed one thing to derive from.
#pragma once

#include <cstdint>

#include "reference-interp/machine/observer.hpp"

namespace elab::property_tests {

struct IdleObserver : machine::Observer {
  using Branch = machine::Branch;
  using Environ = machine::Environ;
  using Step = machine::Step;
  using Value = machine::Value;

  void begins(Branch const& /*branch*/, Step const& /*step*/) override {}
  void yields(Branch const& /*branch*/, Step const& /*step*/, Value /*yield*/) override {}
  void establishes(Branch const& /*branch*/, Environ* /*established*/, machine::Locale const& /*locale*/) override {}
  void leaves(Branch const& /*branch*/, Environ* /*left*/) override {}
  void ascribes(Branch const& /*branch*/, Environ* /*in*/, std::uint32_t /*cell*/, Span /*at*/) override {}
  void assigns(Branch const& /*branch*/, Value /*name*/, Value /*value*/, Span /*at*/) override {}
  void is_undefined(Branch const& /*branch*/, Finding const& /*finding*/) override {}
};

}  // namespace elab::property_tests
