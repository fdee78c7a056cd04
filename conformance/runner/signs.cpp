// Reads and writes signs, and looks for them in the end of a process.
#include "conformance/runner/signs.hpp"

#include <algorithm>
#include <csignal>
#include <cstring>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

// Those of the real-time signals are numbers.
std::string signal_name(int signal) {
  char const* const name = ::sigabbrev_np(signal);
  return "SIG" + (name != nullptr ? name : std::to_string(signal));
}

std::vector<int> signals_of(TomlTable const& table) {
  std::vector<std::string> known;
  for (int signal = 1; signal < NSIG; ++signal) known.push_back(signal_name(signal));
  std::vector<int> signals;
  for (std::string const& name : table.texts("signals")) {
    auto const found = std::ranges::find(known, name);
    if (found == known.end())
      table.fail("signals",
                 "'" + name + "' is not the name of a signal, such as 'SIGABRT'" + did_you_mean(name, known));
    signals.push_back(static_cast<int>(found - known.begin()) + 1);
  }
  return signals;
}

}  // namespace

bool says(ProcessEnd const& end, std::string const& text) {
  return contains(end.output, text) || contains(end.errors, text);
}

bool Sign::is_shown_by(ProcessEnd const& end) const {
  bool const is_signalled = end.how == ProcessEnd::How::signalled;
  bool const ends_so = statuses.empty() && signals.empty() ? !texts.empty() && end.code != 0
                       : is_signalled                      ? std::ranges::count(signals, end.code) != 0
                                                           : std::ranges::count(statuses, end.code) != 0;
  return ends_so && (texts.empty() || std::ranges::any_of(texts, [&](auto const& text) { return says(end, text); }));
}

std::string Sign::as_toml() const {
  std::vector<std::string> numbers;
  for (std::int64_t const status : statuses) numbers.push_back(std::to_string(status));
  std::vector<std::string> names;
  for (int const signal : signals) names.push_back(signal_name(signal));
  std::vector<std::string> keys;
  if (!numbers.empty()) keys.push_back("statuses = [" + joined(numbers) + "]");
  if (!names.empty()) keys.push_back("signals = " + toml_list(names));
  if (!texts.empty()) keys.push_back("texts = " + toml_list(texts));
  return "{ " + joined(keys) + " }";
}

Sign sign_of(TomlTable const& table) {
  table.allow_only({"statuses", "signals", "texts"});
  Sign sign{table.integers("statuses"), table.texts("texts"), signals_of(table)};
  if (sign.is_empty()) table.fail("statuses", "give at least one of 'statuses', 'signals' and 'texts'");
  return sign;
}

}  // namespace elab::conformance
