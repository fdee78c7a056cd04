// Finds the sizes and characters that the implementation has chosen, and writes them as a table of a profile.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "conformance/probe/prober.hpp"
#include "conformance/probe/profile_table.hpp"
#include "support/text/characters.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using Texts = std::vector<std::string>;

// The enquiries about reals are often wrong by one digit, so the digits and the range are measured.
constexpr std::string_view measuring_digits = R"(
  {L}REAL one = {L}1.0, two = {L}2.0; {L}REAL part := one, sum; INT n := 0;
  WHILE sum := one + part; sum > one AND n < 9999
  DO part := part / two; n := n + 1 OD;
  print(whole(n, 0)))";
constexpr std::string_view measuring_range = R"(
  {L}REAL one = {L}1.0, two = {L}2.0; {L}REAL x := {l}max real, block := two;
  INT n := 0, blocks := 0;
  TO 6 DO block := block * block OD;
  WHILE x > block DO x := x / block; blocks := blocks + 1 OD;
  WHILE x >= one DO x := x / two; n := n + 1 OD;
  print((whole(blocks, 0), " ", whole(n, 0))))";

Texts numerals_in(std::string const& text) {
  Texts numerals(1);
  for (char const c : text) {
    if (is_digit(c)) numerals.back() += c;
    if (!is_digit(c) && !numerals.back().empty()) numerals.emplace_back();
  }
  if (numerals.back().empty()) numerals.pop_back();
  return numerals;
}

std::string sized(std::string_view text, int size) {
  std::string capitals;
  std::string small;
  for (int i = 0; i < std::abs(size); ++i) {
    capitals += size > 0 ? "LONG " : "SHORT ";
    small += size > 0 ? "long " : "short ";
  }
  return replaced(replaced(std::string(text), "{L}", capitals), "{l}", small);
}

class Enquirer {
 public:
  Enquirer(Prober& prober, ProfileTable& table) : prober_(prober), table_(table) {}

  // RR 10.2.1.a to m, 10.3.2.1.m to o
  void find_sizes() {
    shortest_ = -extra_sizes("shorths");
    longest_ = extra_sizes("lengths");
    Texts max_ints = at_each_size([&](int size) { return size == 0 ? max_int() : integer(sized("{l}max int", size)); });
    if (max_ints.empty()) return;
    prober_.tell(fmt::format("max int, from the shortest size to the longest: {}.", joined(max_ints)));
    std::string const plain = max_ints[static_cast<std::size_t>(-shortest_)];
    max_ints.erase(max_ints.begin() - shortest_);
    // A profile needs each list, even for a mode that the implementation lacks.
    auto const usual = [&](char const* entry) { return list(Texts(max_ints.size() + 1, entry)); };
    table_.offer({{"max-int", plain},
                  {"extra-lengths", std::to_string(longest_)},
                  {"extra-shorths", std::to_string(-shortest_)},
                  {"other-max-ints", toml_string(joined(max_ints, " "))},
                  {"real-precisions", usual("53")},
                  {"real-exponents", usual("1024")},
                  {"bits-widths", usual("64")},
                  {"bytes-widths", usual("32")}});
    Texts const digits =
        at_each_size([&](int size) { return sole_numeral(printed_by(sized(measuring_digits, size))); });
    if (!digits.empty()) prober_.tell(fmt::format("Binary digits of a real: {}.", joined(digits)));
    table_.offer("real-precisions", list(digits));
    table_.offer("real-exponents", list(at_each_size([&](int size) { return real_exponent(size); })));
    for (std::string const kind : {"bits", "bytes", "int", "real", "exp"})
      table_.offer(kind + "-widths",
                   list(at_each_size([&](int size) { return integer(sized("{l}" + kind + " width", size)); })));
  }

  // RR 10.2.1.n to q
  void find_codes() {
    std::string visible(94, ' ');
    std::iota(visible.begin(), visible.end(), '!');
    Texts in_ascii;
    std::string phrases;
    for (char const c : visible) {
      in_ascii.push_back(std::to_string(c));
      phrases += fmt::format("print((whole(ABS \"{}\", 0), \" \"));\n", std::string(c == '"' ? 2 : 1, c));
    }
    Texts const codes = numerals_in(printed_by(phrases + "SKIP"));
    table_.offer({{"max-abs-char", integer("max abs char")},
                  {"null-character", integer("ABS null character")},
                  {"blank", integer("ABS \" \"")},
                  {"character-codes", codes.size() == in_ascii.size() && codes != in_ascii ? list(codes) : ""}});
  }

  // RR 10.2.1.r to t, 10.1.3
  void find_marks() {
    std::string const flip = mark(character("flip", "TRUE"));
    std::string const flop = mark(character("flop", "FALSE"));
    if (!flip.empty() && !flop.empty())
      prober_.tell(fmt::format("TRUE and FALSE are written as {} and {}.", flip, flop));
    table_.offer({{"flip", flip}, {"flop", flop}});
    std::string const times_ten = marks_in(printed_by("print(1.0)"), "");
    table_.offer({{"errorchar", mark(printed_by("print(errorchar)"))},
                  {"times-ten", mark(times_ten)},
                  {"plus-i-times", mark(marks_in(printed_by("print(1.0 I 2.0)"), times_ten))}});
  }

 private:
  // Nothing unless the program is completed.
  std::string printed_by(std::string const& series) {
    Observation const observed = prober_.ask(question(Language::algol68, "BEGIN " + series + " END\n")).observed;
    return observed.end == Observation::End::completed ? std::string(trimmed(observed.output)) : "";
  }

  static std::string sole_numeral(std::string const& text) {
    Texts const numerals = numerals_in(text);
    return numerals.size() == 1 ? numerals.front() : "";
  }

  std::string integer(std::string const& unit) {
    std::string const numeral = sole_numeral(printed_by("print(whole(" + unit + ", 0))"));
    return numeral.empty() ? sole_numeral(printed_by("print(" + unit + ")")) : numeral;
  }

  // Without the enquiry, it is the greatest of the usual ones that is printed back.
  std::string max_int() {
    if (std::string numeral = integer("max int"); !numeral.empty()) return numeral;
    for (char const* const usual : {"9223372036854775807", "2147483647", "32767"})
      if (integer(usual) == usual) return usual;
    return "";
  }

  std::string real_exponent(int size) {
    constexpr long long block = 64;
    Texts const counts = numerals_in(printed_by(sized(measuring_range, size)));
    if (counts.size() != 2 || counts[0].size() + counts[1].size() > 12) return "";
    return std::to_string(block * std::stoll(counts[0]) + std::stoll(counts[1]));
  }

  // A profile has one number of sizes for all modes, so it is the greatest.
  int extra_sizes(std::string const& word) {
    int extra = 0;
    for (std::string const kind : {"int ", "real ", "bits ", "bytes "})
      if (std::string const count = integer(kind + word); count.size() == 1) extra = std::max(extra, count[0] - '1');
    return extra;
  }

  // A size that gives no answer has that of the next nearer to 0. Nothing if size 0 gives none.
  template <class Enquire>
  Texts at_each_size(Enquire enquire) {
    std::map<int, std::string> answers{{0, enquire(0)}};
    auto const is_none = [](std::string const& answer) { return answer.empty() || answer == "0"; };
    if (is_none(answers[0])) return {};
    for (int const step : {-1, 1})
      for (int size = step; shortest_ <= size && size <= longest_; size += step) {
        std::string const answer = enquire(size);
        answers[size] = is_none(answer) ? answers[size - step] : answer;
      }
    Texts entries;
    for (auto const& [size, answer] : answers) entries.push_back(answer);
    return entries;
  }

  static std::string list(Texts const& entries) { return entries.empty() ? "" : "[" + joined(entries) + "]"; }
  static std::string mark(std::string const& text) { return text.size() == 1 ? toml_string(text) : ""; }

  std::string character(std::string const& enquiry, std::string const& written_so) {
    std::string const text = printed_by("print(" + enquiry + ")");
    return text.empty() ? printed_by("print(" + written_so + ")") : text;
  }

  // What is no part of a plain numeral.
  static std::string marks_in(std::string text, std::string const& others) {
    std::erase_if(text, [&](char c) { return ("0123456789+-. " + others).find(c) != std::string::npos; });
    return text;
  }

  Prober& prober_;
  ProfileTable& table_;
  int shortest_ = 0;
  int longest_ = 0;
};

void find_elan_values(Prober& prober, ProfileTable& table) {
  for (auto const& [key, enquiry] :
       {std::pair{"max-int", "maxint"}, {"screen-width", "screen width"}, {"screen-length", "screen length"}}) {
    Observation const observed = prober.ask(question(Language::elan, fmt::format("put ({})\n", enquiry))).observed;
    Texts const numerals = numerals_in(observed.output);
    if (observed.end != Observation::End::completed || numerals.size() != 1) continue;
    prober.tell(fmt::format("{}: {}.", enquiry, numerals.front()));
    table.offer(key, numerals.front());
  }
  Observation const read = prober.ask(question(Language::elan, "TEXT VAR t; get (t); put (\"ok\")\n", "z\n")).observed;
  if (read.end == Observation::End::completed) table.offer("echo-input", contains(read.output, "z") ? "1" : "0");
}

}  // namespace

std::string find_values(Prober& prober, Language language) {
  ProfileTable table(language, prober.tell);
  if (language == Language::elan) find_elan_values(prober, table);
  if (language == Language::algol68) {
    Enquirer enquirer(prober, table);
    enquirer.find_sizes();
    enquirer.find_codes();
    enquirer.find_marks();
  }
  return table.text();
}

}  // namespace elab::conformance
