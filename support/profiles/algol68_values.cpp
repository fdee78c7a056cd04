// Checks a profile's sizes and characters against each other, and works out the widths that the Report derives.
#include "support/profiles/algol68_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <set>
#include <string_view>
#include <utility>

#include "support/text/words.hpp"

namespace elab {
namespace {

using Entries = std::vector<std::int64_t>;

constexpr std::int64_t most_extra_sizes = 100;  // the prelude is expanded for each size
constexpr std::int64_t greatest_entry = 1 << 24;
constexpr std::int64_t greatest_byte = 255;
constexpr std::size_t visible_characters = '~' - '!' + 1;

std::string path(std::string const& key) { return "algol68." + key; }
std::int64_t shorths(Profile const& profile) { return profile.integer("algol68.extra-shorths"); }
std::int64_t lengths(Profile const& profile) { return profile.integer("algol68.extra-lengths"); }

// The numerals between spaces, without their leading zeros.
std::vector<std::string> numerals_in(std::string_view text) {
  constexpr std::string_view spaces = " \t\r\n";
  std::vector<std::string> numerals;
  for (std::size_t start = 0; (start = text.find_first_not_of(spaces, start)) != std::string_view::npos;) {
    std::string_view const word = text.substr(start, text.find_first_of(spaces, start) - start);
    numerals.emplace_back(word.substr(std::min(word.find_first_not_of('0'), word.size() - 1)));
    start += word.size();
  }
  return numerals;
}

bool is_less(std::string const& a, std::string const& b) { return a.size() != b.size() ? a.size() < b.size() : a < b; }

// RR 10.3.2.1.n, o, for reals of so many binary digits and so great a binary exponent.
std::int64_t real_width(std::int64_t precision) {
  return 1 + static_cast<std::int64_t>(std::ceil(static_cast<double>(precision) * std::log10(2.0)));
}
std::int64_t exp_width(std::int64_t exponent) {
  return std::ssize(std::to_string(static_cast<std::int64_t>(static_cast<double>(exponent) * std::log10(2.0))));
}

class Settling {
 public:
  Settling(Profile& profile, Profile const& base, TomlTable const& given)
      : profile_(profile), base_(base), given_(given) {}

  void settle_sizes() {
    for (std::string const key : {"extra-lengths", "extra-shorths"})
      if (integer(key) > most_extra_sizes) refuse(key, fmt::format("must be from 0 to {}", most_extra_sizes));
    settle_max_ints();
    for (std::string const key : {"real-precisions", "real-exponents", "bits-widths", "bytes-widths"}) settle_list(key);
    // RR 2.1.3.1.e
    if (std::log2(static_cast<double>(integer("max-int")) + 1) >=
        static_cast<double>(at_size_0(profile_, "real-exponents")))
      refuse(given_.has("real-exponents") ? "real-exponents" : "max-int", "leaves max int too great to be a real");

    Entries digits;
    for (std::string const& numeral : max_ints(profile_)) digits.push_back(std::ssize(numeral));
    settle_widths("int-widths", given_.has("max-int") || given_.has("other-max-ints"), digits);
    settle_widths("real-widths", given_.has("real-precisions"), each_of("real-precisions", real_width));
    settle_widths("exp-widths", given_.has("real-exponents"), each_of("real-exponents", exp_width));
  }

  // RR 2.1.3.1.g, 10.2.1.p, q
  void check_character_set() const {
    std::int64_t const greatest = integer("max-abs-char");
    if (given_.has("max-abs-char") && greatest > integer("max-int")) refuse("max-abs-char", "must not exceed max-int");
    Entries const& listed = entries("character-codes");
    if (!listed.empty() && listed.size() != visible_characters)
      refuse("character-codes", fmt::format("must have {} entries, for ! to ~, or none", visible_characters));
    std::set<std::int64_t> const codes(listed.begin(), listed.end());
    if (codes.size() != listed.size()) refuse("character-codes", "must not give two characters one code");
    if (codes.contains(integer("blank"))) refuse("character-codes", "must not have the code of 'algol68.blank'");
    if (listed.empty() && greatest < '~') refuse("max-abs-char", "must be at least 126, the code of ~ in ASCII");
    if (listed.empty() && integer("blank") > ' ' && integer("blank") <= '~')
      refuse("blank", "is the code of another character; give that a new one in 'algol68.character-codes'");

    auto const require_code = [&](std::string const& key, std::int64_t code) {
      if (code < 0 || code > std::min(greatest, greatest_byte))
        refuse(key, fmt::format("has {}, but must be from 0 to {}", code, std::min(greatest, greatest_byte)));
    };
    for (std::string const key : {"null-character", "blank"}) require_code(key, integer(key));
    for (std::int64_t const code : codes) require_code("character-codes", code);
  }

  // RR 10.1.3, 10.2.1.r, s, t: transput must be able to tell these from what stands beside them.
  void check_transput_characters() const {
    for (std::string const key : {"flip", "flop", "errorchar", "times-ten", "plus-i-times"})
      if (text(key).size() != 1 || text(key)[0] < '!' || text(key)[0] > '~')
        refuse(key, "must be one visible character of ASCII");
    for (std::string const key : {"errorchar", "times-ten", "plus-i-times"})
      if (text(key).find_first_of("0123456789+-.") == 0) refuse(key, "must not be a digit, a sign or a point");
    require_different("flip", "flop");
    require_different("errorchar", "times-ten");
    require_different("plus-i-times", "times-ten");
  }

 private:
  [[nodiscard]] std::int64_t integer(std::string const& key) const { return profile_.integer(path(key)); }
  [[nodiscard]] Entries const& entries(std::string const& key) const { return profile_.integers(path(key)); }
  [[nodiscard]] std::string const& text(std::string const& key) const { return profile_.text(path(key)); }
  [[nodiscard]] std::int64_t sizes() const { return shorths(profile_) + 1 + lengths(profile_); }

  [[noreturn]] void refuse(std::string const& key, std::string const& why) const {
    given_.fail(key, fmt::format("'{}' {}", path(key), why));
  }

  void require_different(std::string const& a, std::string const& b) const {
    if (text(a) != text(b)) return;
    bool const is_first = given_.has(a);
    refuse(is_first ? a : b, fmt::format("must differ from '{}'", path(is_first ? b : a)));
  }

  // A list of the base loses its entries for the sizes that the profile lacks.
  template <class Entry>
  void cut_to_sizes(std::vector<Entry>& inherited) const {
    std::int64_t const shorter = shorths(base_) - shorths(profile_);
    std::int64_t const longer = lengths(base_) - lengths(profile_);
    if (shorter < 0 || longer < 0)
      inherited.clear();
    else
      inherited = std::vector<Entry>(inherited.begin() + shorter, inherited.end() - longer);
  }

  void settle_list(std::string const& key) {
    Entries list = entries(key);
    if (!given_.has(key)) cut_to_sizes(list);
    if (std::ssize(list) != sizes())
      refuse(key, fmt::format("must have {} entries, one for each size, the shortest first", sizes()));
    if (std::ranges::min(list) < 1 || std::ranges::max(list) > greatest_entry)
      refuse(key, fmt::format("must have entries from 1 to {}", greatest_entry));
    profile_.set(path(key), std::move(list));
  }

  void settle_max_ints() {
    std::string const key = "other-max-ints";
    std::vector<std::string> numerals = numerals_in(text(key));
    if (!given_.has(key)) cut_to_sizes(numerals);
    if (std::ssize(numerals) >= sizes()) numerals.resize(static_cast<std::size_t>(sizes() - 1));  // the rest are unused
    auto const is_positive = [](std::string const& numeral) {
      return numeral != "0" && numeral.find_first_not_of("0123456789") == std::string::npos;
    };
    if (std::ssize(numerals) != sizes() - 1 || !std::ranges::all_of(numerals, is_positive))
      refuse(key, fmt::format("must have {} positive decimal numerals, one for each size but 0", sizes() - 1));
    profile_.set(path(key), joined(numerals, " "));
    if (!std::ranges::is_sorted(max_ints(profile_), is_less))
      refuse(key, "must not fall as sizes grow, with 'algol68.max-int' at size 0");
  }

  [[nodiscard]] Entries each_of(std::string const& key, std::int64_t (*function)(std::int64_t)) const {
    Entries results;
    std::ranges::transform(entries(key), std::back_inserter(results), function);
    return results;
  }

  // RR 10.3.2.1.m, n, o: widths that are not given follow the numbers that are.
  void settle_widths(std::string const& key, bool numbers_are_given, Entries by_report) {
    if (numbers_are_given && !given_.has(key))
      profile_.set(path(key), std::move(by_report));
    else
      settle_list(key);
  }

  Profile& profile_;
  Profile const& base_;
  TomlTable const& given_;
};

}  // namespace

void settle_algol68_values(Profile& profile, Profile const& base, TomlTable const& given) {
  Settling settling(profile, base, given);
  settling.settle_sizes();
  settling.check_character_set();
  settling.check_transput_characters();
}

std::vector<std::string> max_ints(Profile const& profile) {
  std::vector<std::string> numerals = numerals_in(profile.text("algol68.other-max-ints"));
  numerals.insert(numerals.begin() + shorths(profile), std::to_string(profile.integer("algol68.max-int")));
  return numerals;
}

std::size_t place_of_size(Profile const& profile, int size) {
  return static_cast<std::size_t>(std::clamp<std::int64_t>(size, -shorths(profile), lengths(profile)) +
                                  shorths(profile));
}

std::int64_t at_size_0(Profile const& profile, std::string const& key) {
  return profile.integers(path(key))[static_cast<std::size_t>(shorths(profile))];
}

bool has_ascii(Profile const& profile) {
  std::int64_t in_ascii = ' ';
  return profile.integer("algol68.blank") == ' ' &&
         std::ranges::all_of(profile.integers("algol68.character-codes"),
                             [&](std::int64_t code) { return code == ++in_ascii; });
}

bool has_host_values(Profile const& profile) {
  return at_size_0(profile, "real-precisions") == 53 && at_size_0(profile, "real-exponents") == 1024 &&
         has_ascii(profile) && profile.integer("algol68.max-abs-char") >= greatest_byte;
}

}  // namespace elab
