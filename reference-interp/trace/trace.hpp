// Runs a program, and shows each step of it.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "reference-interp/order.hpp"

namespace elab {

struct TraceOptions {
  enum class Format : std::uint8_t { text, jsonl, html };
  struct Lines {
    int first;
    int last;
  };

  Format format = Format::text;
  std::vector<Lines> lines;            // of the program's own file; with none, all of every file
  std::uint64_t most_events = 10'000;  // zero is no bound
};

namespace oracle {

// Runs a program, and gives the trace to `write` in pieces. The program's output goes into the trace, not to the host.
// There is no trace of an illegal program.
Outcome trace(Source source, Language language, machine::Setting const& setting, Order const& order,
              TraceOptions const& options, std::function<void(std::string_view)> const& write);

}  // namespace oracle
}  // namespace elab
