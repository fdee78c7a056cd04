// The journal, from which an interrupted campaign goes on.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "property-tests/campaigns/report.hpp"
#include "support/files/files.hpp"

namespace elab::property_tests {

// The records of a campaign, each written as soon as it is made, so that a kill loses only what was under way.
// Several processes may add to one journal.
class Journal {
 public:
  // Makes the file, or reads what is in it. These throw InputError.
  explicit Journal(std::string path);
  void add(Record const& record) const;

  // From an earlier run that steered this program in the same way, or null.
  [[nodiscard]] Record const* find(std::uint64_t number, std::vector<std::string> const& avoided) const;

 private:
  std::string path_;
  Descriptor file_;
  std::map<std::pair<std::uint64_t, std::vector<std::string>>, Record> earlier_;
};

}  // namespace elab::property_tests
