// The likely causes of a finding. Each function looks for one kind of mistake, and gives a note if it sees one.
#pragma once

#include <optional>
#include <string>

#include "semantics/algol68/advice/program_text.hpp"
#include "support/findings/finding.hpp"

namespace elab::algol68::advice {

using Cause = std::optional<Note>;

inline bool is_of_syntax(Finding const& finding) { return finding.rule.ends_with("-syntax"); }
inline bool is_of_identification(Finding const& finding) { return finding.rule.ends_with("-not-identified"); }
inline bool is_of_formal_bounds(Finding const& finding) {
  return finding.rule == "extension.formal-bounds" || finding.rule == "a68.bounds-outside-specification";
}

// word_boundaries.cpp: the text is parted into words otherwise than its author thinks.
Cause comment_left_open(Finding const& finding, ProgramText& text);
Cause joined_words(Finding const& finding, ProgramText& text);
Cause capitals_in_tag(Finding const& finding, ProgramText& text);
Cause missing_semicolon(Finding const& finding, ProgramText& text);

// habits.cpp: the text is written as in C, Pascal or Python.
Cause foreign_marks(Finding const& finding, ProgramText& text);
Cause foreign_word(Finding const& finding, ProgramText& text);
Cause foreign_construct(Finding const& finding, ProgramText& text);

// missing_declarations.cpp
Cause file_not_included(Finding const& finding, ProgramText& text);
Cause misspelt_mode(Finding const& finding, ProgramText& text);

// nil_tests.cpp. This judges the program again.
Cause test_that_never_finds_nil(Finding const& finding, Judgement& judgement);

}  // namespace elab::algol68::advice
