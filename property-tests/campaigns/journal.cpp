// Reads a campaign's journal, and appends to it.
#include "property-tests/campaigns/journal.hpp"

#include <fcntl.h>

#include <fstream>

#include "property-tests/campaigns/json.hpp"
#include "support/files/reading_record.hpp"

namespace elab::property_tests {

Journal::Journal(std::string path)
    : path_(std::move(path)), file_(::open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (file_.number() < 0) fail_to("write", path_);
  record_file(path_);
  std::ifstream lines(path_);
  for (std::string line; std::getline(lines, line);) {
    if (std::optional<Record> const record = record_of(line)) earlier_[{record->number, record->avoided}] = *record;
    // A line that a kill cut short must not spoil the next.
    if (lines.eof()) write_all(file_.number(), "\n", path_);
  }
}

void Journal::add(Record const& record) const { write_all(file_.number(), journal_line(record), path_); }

Record const* Journal::find(std::uint64_t number, std::vector<std::string> const& avoided) const {
  auto const found = earlier_.find({number, avoided});
  return found == earlier_.end() ? nullptr : &found->second;
}

}  // namespace elab::property_tests
