// Finds the sizes and characters that the implementation has chosen, and writes them as a table of a profile.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>

#include "conformance/cases/texts.hpp"
#include "conformance/probe/prober.hpp"
#include "support/text/characters.hpp"
#include "support/text/input_error.hpp"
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
  explicit Enquirer(Prober& prober) : prober_(prober) {}

  // RR 10.2.1.a to m
  std::string sizes() {
    shortest_ = -extra_sizes("shorths");
    longest_ = extra_sizes("lengths");
    Texts max_ints = at_each_size([&](int size) { return size == 0 ? max_int() : integer(sized("{l}max int", size)); });
    if (max_ints.empty()) return "";
    prober_.tell(fmt::format("max int, from the shortest size to the longest: {}.", joined(max_ints)));
    std::string text = fmt::format("max-int = {}\nextra-lengths = {}\nextra-shorths = {}\n", max_ints[-shortest_],
                                   longest_, -shortest_);
    max_ints.erase(max_ints.begin() - shortest_);
    text += fmt::format("other-max-ints = \"{}\"\n", joined(max_ints, " "));
    Texts const digits =
        at_each_size([&](int size) { return sole_numeral(printed_by(sized(measuring_digits, size))); });
    if (!digits.empty()) prober_.tell(fmt::format("Binary digits of a real: {}.", joined(digits)));
    text += list("real-precisions", digits, "53");
    text += list("real-exponents", at_each_size([&](int size) { return real_exponent(size); }), "1024");
    return text + enquired_list("bits", "64") + enquired_list("bytes", "32");
  }

  // RR 10.3.2.1.m to o
  std::string widths() { return enquired_list("int") + enquired_list("real") + enquired_list("exp"); }

  // RR 10.2.1.n to q
  std::string characters() {
    std::string text = key("max-abs-char", integer("max abs char")) +
                       key("null-character", integer("ABS null character")) + key("blank", integer("ABS \" \""));
    std::string visible(94, ' ');
    std::iota(visible.begin(), visible.end(), '!');
    Texts in_ascii;
    std::string phrases;
    for (char const c : visible) {
      in_ascii.push_back(std::to_string(c));
      phrases += fmt::format("print((whole(ABS \"{}\", 0), \" \"));\n", std::string(c == '"' ? 2 : 1, c));
    }
    Texts const codes = numerals_in(printed_by(phrases + "SKIP"));
    bool const differ = codes.size() == in_ascii.size() && codes != in_ascii;
    return differ ? text + list("character-codes", codes) : text;
  }

  // RR 10.2.1.r to t, 10.1.3
  std::string marks() {
    std::string const flip = character("flip", "TRUE");
    std::string const flop = character("flop", "FALSE");
    std::string const times_ten = marks_in(printed_by("print(1.0)"), "");
    prober_.tell(fmt::format("TRUE and FALSE are written as {} and {}.", toml_string(flip), toml_string(flop)));
    return mark("flip", flip) + mark("flop", flop) + mark("errorchar", printed_by("print(errorchar)")) +
           mark("times-ten", times_ten) + mark("plus-i-times", marks_in(printed_by("print(1.0 I 2.0)"), times_ten));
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
    if (answers[0].empty()) return {};
    for (int const step : {-1, 1})
      for (int size = step; shortest_ <= size && size <= longest_; size += step) {
        std::string const answer = enquire(size);
        answers[size] = answer.empty() ? answers[size - step] : answer;
      }
    Texts entries;
    for (auto const& [size, answer] : answers) entries.push_back(answer);
    return entries;
  }

  std::string enquired_list(std::string const& kind, std::string const& otherwise = "") {
    return list(kind + "-widths", at_each_size([&](int size) { return integer(sized("{l}" + kind + " width", size)); }),
                otherwise);
  }

  // A profile needs some lists even for a mode that the implementation lacks, and those have `otherwise` at each size.
  [[nodiscard]] std::string list(std::string const& name, Texts entries, std::string const& otherwise = "") const {
    if (!entries.empty()) return key(name, "[" + joined(entries) + "]");
    entries.assign(static_cast<std::size_t>(longest_ - shortest_ + 1), otherwise);
    return otherwise.empty() ? "" : key(name, "[" + joined(entries) + "] # it gave no answer");
  }

  static std::string key(std::string const& name, std::string const& value) {
    return value.empty() ? "" : fmt::format("{} = {}\n", name, value);
  }

  static std::string mark(std::string const& name, std::string const& text) {
    return key(name, text.size() == 1 ? toml_string(text) : "");
  }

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
  int shortest_ = 0;
  int longest_ = 0;
};

// Answers that no profile can have are wrong ones, so they are left for the suite to blame.
void add_if_possible(std::string& table, std::string const& title, std::string const& keys, Prober& prober) {
  if (keys.empty()) return;
  std::string const longer = fmt::format("{}# {}\n{}", table, title, keys);
  ScratchFolder const folder;
  try {
    (void)Profile::load(folder.write("profile.toml", "format = 1\n" + longer));
    table = longer;
  } catch (InputError const& error) {
    std::string_view const message = error.what();
    prober.tell(
        fmt::format("{}: its answers are left out, because {}.", title, message.substr(message.find(": ") + 2)));
  }
}

std::string algol68_values(Prober& prober) {
  Enquirer enquirer(prober);
  std::string table = "\n[algol68]\n";
  add_if_possible(table, "Sizes, the shortest first", enquirer.sizes(), prober);
  add_if_possible(table, "Widths of printed numbers", enquirer.widths(), prober);
  add_if_possible(table, "Codes of characters", enquirer.characters(), prober);
  add_if_possible(table, "Characters of transput", enquirer.marks(), prober);
  return table;
}

std::string elan_values(Prober& prober) {
  std::string keys;
  for (auto const& [key, enquiry] :
       {std::pair{"max-int", "maxint"}, {"screen-width", "screen width"}, {"screen-length", "screen length"}}) {
    Observation const observed = prober.ask(question(Language::elan, fmt::format("put ({})\n", enquiry))).observed;
    Texts const numerals = numerals_in(observed.output);
    if (observed.end == Observation::End::completed && numerals.size() == 1)
      keys += fmt::format("{} = {}\n", key, numerals.front());
  }
  Observation const read = prober.ask(question(Language::elan, "TEXT VAR t; get (t); put (\"ok\")\n", "z\n")).observed;
  if (read.end == Observation::End::completed) keys += fmt::format("echo-input = {:d}\n", contains(read.output, "z"));
  prober.tell(fmt::format("Values: {}.", replaced(std::string(trimmed(keys)), "\n", ", ")));
  std::string table = "\n[elan]\n";
  add_if_possible(table, "Integers and the screen", keys, prober);
  return table;
}

}  // namespace

std::string find_values(Prober& prober, Language language) {
  return language == Language::algol68 ? algol68_values(prober) : language == Language::elan ? elan_values(prober) : "";
}

}  // namespace elab::conformance
