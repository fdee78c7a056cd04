// Rewrites a case's program step by step, for one implementation.
#include "conformance/runner/presentation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/elan_shapes.hpp"
#include "conformance/runner/folding.hpp"
#include "grammar/algol68/files_in_text.hpp"

namespace elab::conformance {
namespace {

int count_line_ends(std::string_view text) { return static_cast<int>(std::ranges::count(text, '\n')); }

// A case is in UPPER stropping, unless its profile fixes another.
bool needs_converting(Case const& tried, Implementation const& implementation) {
  if (tried.language != Language::algol68) return false;
  std::string const& fixed = profile_of(tried).text("algol68.stropping");
  return stropping_for(tried, implementation) != (fixed.empty() ? "upper" : fixed);
}

std::string file_name(Implementation const& implementation, Language language) {
  return implementation.file + std::string(contains(implementation.file, ".") ? "" : extension_of(language));
}

void add_program(Presentation& presentation, std::vector<Source> const& files) {
  std::string const& text = files.front().text;
  std::size_t const empty_lines = std::min(text.find_first_not_of('\n'), text.size());
  presentation.program = text.substr(empty_lines);
  presentation.first_line += static_cast<int>(empty_lines);
  for (std::size_t i = 1; i < files.size(); ++i)
    presentation.program += fmt::format("\n=== {} ===\n{}", files[i].name, files[i].text);
}

}  // namespace

std::string stropping_for(Case const& tried, Implementation const& implementation) {
  std::string const& fixed = profile_of(tried).text("algol68.stropping");
  return !fixed.empty() && std::ranges::count(implementation.profiles, tried.profile) != 0 ? fixed
                                                                                           : implementation.stropping;
}

Presentation presentation_of(Case const& tried, Implementation const& implementation) {
  std::string const as_written = program_of(tried);
  Source program{file_name(implementation, tried.language), as_written};
  if (needs_converting(tried, implementation)) {
    if (std::ranges::count(tried.features, "representation") != 0) return {.obstacle = "it is about its own spelling"};
    program.text = oracle::format(program, tried.language, profile_of(tried), implementation.stropping).text;
    if (program.text.empty()) return {.obstacle = "it cannot be parsed, so its stropping cannot be changed"};
  }
  std::vector<Source> files = algol68::files_in(program, profile_of(tried));
  if (tried.language == Language::elan && !implementation.shape.empty()) {
    files = in_elan_shapes(program, profile_of(tried), implementation.shape);
    if (files.empty()) return {.obstacle = "it cannot be given the shape that the implementation wants"};
  }
  for (Source& file : files)
    if (!fold_lines(file, tried.language, profile_of(tried), implementation.line_width))
      return {.obstacle = fmt::format("it cannot be written in lines of {} characters", implementation.line_width)};

  Presentation presentation{.first_line = 1 + count_line_ends(implementation.prologue)};
  presentation.keeps_lines = presentation.first_line == 1 && files.front().text == as_written;
  add_program(presentation, files);
  files.front().text = implementation.prologue + files.front().text + implementation.epilogue;
  presentation.files = std::move(files);
  return presentation;
}

Presentation plain_presentation_of(Case const& tried) {
  Presentation presentation;
  add_program(presentation, {{tried.source.name, program_of(tried)}});
  return presentation;
}

}  // namespace elab::conformance
