// The format `dejagnu`: tests for the folders compile/ and execute/ of GCC's suite, which carry their own directives.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <initializer_list>
#include <string_view>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "conformance/export/formats.hpp"
#include "grammar/algol68/spelling.hpp"
#include "support/text/characters.hpp"
#include "support/text/code_points.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view licence = "Copyright (c) 2026 The Elab contributors. SPDX-License-Identifier: MIT";
constexpr std::string_view line_end = R"(\r?\n)";  // a terminal may stand between the program and DejaGnu

// Each of these is a regular expression within a quoted word of Tcl within a comment of ALGOL 68, so any mark that
// means something to one of the three is given by its code.
std::string pattern_for_code(char32_t code) { return fmt::format(R"(\\u{:04x})", static_cast<unsigned>(code)); }

std::string pattern_for_ascii(char c) {
  if (c == '\n') return std::string(line_end);
  if (is_letter(c) || is_digit(c) || contains(" -,:;=_<>/!%&@~'", {&c, 1})) return {c};
  return contains(".+*?()|^", {&c, 1}) ? std::string(R"(\\)") + c : pattern_for_code(static_cast<char32_t>(c));
}

// Whether Tcl sees a character beyond ASCII or its bytes depends on the locale.
std::string pattern_for(std::string_view text) {
  std::string pattern;
  while (!text.empty()) {
    std::string_view const before = text;
    char32_t const code = take_code_point(text);
    if (code < 0x80) {
      pattern += pattern_for_ascii(before.front());
      continue;
    }
    pattern += "(" + (code <= 0xFFFF ? pattern_for_code(code) : "..?") + "|";
    for (char const byte : before.substr(0, before.size() - text.size()))
      pattern += pattern_for_code(static_cast<unsigned char>(byte));
    pattern += ")";
  }
  return pattern;
}

std::string pattern_for_any_of(std::vector<std::string> const& outputs) {
  std::vector<std::string> patterns;
  for (std::string const& output : outputs) patterns.push_back(pattern_for(without_final_line_ends(output)));
  return fmt::format(R"(^({})({})*\$)", joined(patterns, "|"), line_end);
}

class Header {
 public:
  explicit Header(Exported const& exported) : exported_(exported) {}

  [[nodiscard]] std::string comment(std::string_view text) const {
    auto const stropping = algol68::stropping_named(exported_.stropping).value_or(algol68::Stropping::upper);
    return algol68::syntax::spell_pragment({"#", fmt::format(" {} ", text)}, stropping) + "\n";
  }

  // In SUPPER its braces make it a comment.
  [[nodiscard]] std::string directive(std::string_view words) const {
    return exported_.stropping == "supper" ? fmt::format("{{ {} }}\n", words) : fmt::format("# {{ {} }} #\n", words);
  }

  [[nodiscard]] std::string options(std::string_view more = "") const {
    return directive(fmt::format(R"(dg-options "-fstropping={}{}")", exported_.stropping, more));
  }

  [[nodiscard]] bool is_known_to(std::initializer_list<Result> results) const {
    auto const& known = exported_.known_failure;
    return known && std::ranges::any_of(results, [&](Result result) { return known->allows(result); });
  }

  // An implementation is not held to the line or the words of its message.
  [[nodiscard]] std::string for_illegal_program() const {
    return directive("dg-do compile") + options(" -w") +
           directive(fmt::format(R"(dg-error "" "{}" {{ {} *-*-* }} 0)",
                                 citation(Language::algol68, exported_.from.section),
                                 exported_.known_failure ? "xfail" : "target"));
  }

  [[nodiscard]] std::string for_defined_program() const {
    auto const expected_if = [](bool fails) { return fails ? " { xfail *-*-* }" : ""; };
    std::string text = directive(fmt::format(
        "dg-do run{}", expected_if(is_known_to({Result::run_time_error, Result::crash, Result::time_out}))));
    text += options();
    if (is_known_to({Result::rejects_legal, Result::crash})) text += directive(R"(dg-excess-errors "a known failure")");
    if (exported_.expect.outputs.empty()) return text;
    return text + directive(fmt::format(R"(dg-output "{}"{})", pattern_for_any_of(exported_.expect.outputs),
                                        expected_if(is_known_to({Result::wrong_output}))));
  }

 private:
  Exported const& exported_;
};

std::string obstacle_to(Exported const& exported) {
  if (exported.from.language != Language::algol68) return "it is not in ALGOL 68";
  if (exported.expect.verdict == Verdict::undefined) return "it is undefined, so nothing can be expected of it";
  if (exported.expect.verdict == Verdict::defined && !exported.from.input.empty())
    return "DejaGnu gives a test no input";
  return exported.from.arguments.empty() ? "" : "DejaGnu gives a test no arguments";
}

}  // namespace

// A program with modules is named as GCC's own are, which tells it from the modules beside it.
Written in_dejagnu_format(Exported const& exported) {
  if (std::string obstacle = obstacle_to(exported); !obstacle.empty()) return {.obstacle = std::move(obstacle)};
  Case const& from = exported.from;
  Header const header(exported);
  bool const is_illegal = exported.expect.verdict == Verdict::illegal;
  bool const has_modules = exported.files.size() > 1;
  std::string const folder = fmt::format("{}/{}", is_illegal ? "compile" : "execute", has_modules ? "modules/" : "");

  Written written{.programs = exported.files};
  std::vector<std::string> modules;
  for (auto module = written.programs.begin() + 1; module != written.programs.end(); ++module) {
    modules.push_back(fs::path(module->name).stem());
    *module = {folder + module->name, header.options() + header.comment(licence) + module->text};
  }
  std::string text = is_illegal ? header.for_illegal_program() : header.for_defined_program();
  if (has_modules) text += header.directive(fmt::format(R"(dg-modules "{}")", joined(modules, " ")));
  text += header.comment(fmt::format("{}: {}", citation(from.language, from.section), from.description));
  if (exported.known_failure) text += header.comment("Known to fail: " + exported.known_failure->why);
  text += header.comment(licence);
  fs::path const name = from.name;
  written.programs.front() = {fmt::format("{}{}elab-{}-{}", folder, has_modules ? "program-" : "",
                                          name.parent_path().filename().native(), name.filename().native()),
                              text + exported.files.front().text};
  return written;
}

}  // namespace elab::conformance
