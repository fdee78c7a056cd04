// What an observer is told of an Elan program: the diagram that each unit follows, each locale and each type.
#pragma once

#include <cstdint>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "reference-interp/elan/execution.hpp"

namespace elab::elan {

class Tracing {
 public:
  // Gives the observer its wording, and the execution its locales.
  explicit Tracing(Execution& m);

  [[nodiscard]] machine::Step step_of(Unit const& unit) const;
  // The number by which the observer knows the type. To it, a variable is a name of one.
  std::uint32_t number_of(Type const* type, Access access);

 private:
  using Mode = std::pair<Type const*, Access>;

  void find_phrases(checked::Program const& program);
  machine::Locale locale_of(Span range, std::vector<checked::Object const*> const& objects);
  machine::Wording::Shape const& shape_of(std::uint32_t number);

  std::unordered_set<Unit const*> phrases_;
  std::map<Mode, std::uint32_t> numbers_;
  std::vector<Mode> modes_;  // by their numbers, which begin at 1
  std::map<std::uint32_t, machine::Wording::Shape> shapes_;
};

}  // namespace elab::elan
