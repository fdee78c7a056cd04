// How a program spells its tags. A mode keeps its selectors without their blanks, and a trace shows them with those.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

namespace elab::trace {

class Spellings {
 public:
  Spellings() = default;
  explicit Spellings(std::string_view text);

  // As the text has it first; or else as it is.
  [[nodiscard]] std::string of(std::string const& tag) const;

 private:
  std::unordered_map<std::string, std::string> first_;
};

}  // namespace elab::trace
