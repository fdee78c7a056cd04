// Finds, in all that an implementation said, the words that name the cause of a failure.
#pragma once

#include <string>
#include <string_view>

#include "conformance/runner/results.hpp"

namespace elab::conformance {

struct Message {
  std::string line;  // as it was said
  std::string gist;  // its plain words, which two programs that fail for one cause have in common
};

// From the detail of a failure. `program` is what the implementation may have quoted.
Message message_of(Result result, std::string_view detail, std::string_view program);

bool speaks_of_error(std::string_view line);

}  // namespace elab::conformance
