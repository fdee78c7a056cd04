// The formats in which a trace is written.
#pragma once

#include <memory>
#include <string>

#include "reference-interp/oracle.hpp"
#include "reference-interp/trace/event.hpp"

namespace elab::trace {

// One format of a trace. Each function gives the text that comes next.
class Writer {
 public:
  virtual ~Writer() = default;

  virtual std::string event(Event const& event, Sources const& sources) = 0;
  // `omitted` events were left out for the bound.
  virtual std::string end(Outcome const& outcome, std::uint64_t omitted) = 0;
};

std::unique_ptr<Writer> text_writer();
std::unique_ptr<Writer> json_lines_writer();
std::unique_ptr<Writer> page_writer();

// The beginning of the text, on one line.
std::string excerpt_of(Span span, Sources const& sources);

}  // namespace elab::trace
