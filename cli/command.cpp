// Turns the text of an option into its value, or says why it has none.
#include "cli/command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <thread>

#include "support/findings/limits.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

template <class Number>
bool read_number(std::string_view text, Number& number) {
  auto const [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size();
}

[[noreturn]] void refuse(std::string const& value, std::string const& wanted) {
  throw InputError(fmt::format("'{}' is not {}", value, wanted));
}

}  // namespace

std::size_t jobs_for(std::uint64_t asked) {
  constexpr std::uint64_t most_jobs = 256;
  return std::clamp<std::uint64_t>(asked != 0 ? asked : std::thread::hardware_concurrency(), 1, most_jobs);
}

Setter set_flag(bool& target) {
  return [&target](std::string const& /*value*/) { target = true; };
}

Setter set_text(std::string& target) {
  return [&target](std::string const& value) {
    if (value.empty()) throw InputError("the value is empty");
    target = value;
  };
}

Setter add_text(std::vector<std::string>& target) {
  return [&target](std::string const& value) { set_text(target.emplace_back())(value); };
}

Setter set_choice(std::string& target, std::vector<std::string> choices) {
  return [&target, choices = std::move(choices)](std::string const& value) {
    if (std::ranges::find(choices, value) == choices.end()) refuse(value, "one of: " + joined(choices));
    target = value;
  };
}

Setter set_count(std::uint64_t& target) {
  return [&target](std::string const& value) {
    if (!read_number(value, target)) refuse(value, "a whole number from 0 to 2^64 - 1");
  };
}

Setter set_seconds(double& target) {
  return [&target](std::string const& value) {
    if (!read_number(value, target) || !std::isfinite(target) || target < 0) refuse(value, "a number of seconds");
  };
}

Setter set_bytes(std::size_t& target) {
  return [&target](std::string const& value) {
    std::size_t const digits = std::min(value.find_first_not_of("0123456789"), value.size());
    std::string const unit = value.substr(digits);
    unsigned const shift = unit == "K" ? 10 : unit == "M" || unit.empty() ? 20 : unit == "G" ? 30 : 0;
    std::size_t count = 0;
    if (shift == 0 || !read_number(value.substr(0, digits), count) || count == 0 ||
        count > Limits::most_memory >> shift)
      refuse(value, "a size from 1K to 4096G, such as 512M; a number alone is in MiB");
    target = count << shift;
  };
}

}  // namespace elab::cli
