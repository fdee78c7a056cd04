// The extension "resource-enquiries": time and storage.
#include <algorithm>
#include <ctime>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::algol68::library {
namespace {

// So that a run can be repeated, time passes only when the program reads a clock or sleeps.
class Clock : public PreludeState {
 public:
  explicit Clock(Elaboration& /*m*/) {}

  double seconds() { return slept_ + static_cast<double>(++readings_) / readings_a_second; }
  void sleep(std::int64_t seconds) { slept_ = std::min(slept_ + std::max(0.0, static_cast<double>(seconds)), longest); }

 private:
  static constexpr double readings_a_second = 1000;
  static constexpr double longest = 1e11;

  std::uint64_t readings_ = 0;
  double slept_ = 0;
};

Clock& clock(Calling const& c) {
  c.m.before_transput(c.at);
  return c.m.state<Clock>();
}

// The year, month, day, hour, minute, second, day of the week from Sunday as 1, and whether it is summer time.
Value calendar(Calling const& c) {
  constexpr std::time_t start_of_2000 = 946'684'800;
  std::time_t const now = start_of_2000 + static_cast<std::time_t>(clock(c).seconds());
  std::tm t{};
  gmtime_r(&now, &t);
  int const parts[] = {t.tm_year + 1900, t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec, t.tm_wday + 1, 0};
  machine::Descriptor* const row = machine::new_row(c.m.heap(), std::size(parts), 0, machine::primal_scope);
  std::ranges::transform(parts, row->elements()->cells(), Value::of_integer);
  return machine::row_of(row);
}

Value sleep(Calling const& c) {
  clock(c).sleep(parameter(c, 0).integer());
  return Value::of_integer(0);
}

Value collect(Calling const& c) {
  c.m.heap().collect();
  return Value::empty();
}

Value count(Calling const& c, std::size_t n) { return integer_within_range({c.m, 0, c.at}, n); }

constexpr PseudoComment resources_table[] = {
    {"clock", [](Calling const& c) { return real_within_range(site_of(c), clock(c).seconds()); }},
    {"calendar", calendar},
    {"sleep", sleep},
    {"collections", [](Calling const& c) { return count(c, c.m.heap().collections()); }},
    {"garbage", [](Calling const& c) { return count(c, c.m.heap().bytes_released()); }},
    {"collect seconds", [](Calling const& c) { return real_within_range(site_of(c), 0.0); }},
    {"collect", collect},
    {"zero", [](Calling const&) { return Value::of_integer(0); }},
    {"nothing", [](Calling const&) { return Value::empty(); }},
};

}  // namespace

std::span<PseudoComment const> resources() { return resources_table; }

}  // namespace elab::algol68::library
