// Writes the man page, from the commands' own descriptions.
#include <fmt/core.h>

#include "packaging/pages.hpp"

namespace elab::packaging {
namespace {

constexpr std::string_view opening = R"(.TH ELAB 1 "" "elab )" ELAB_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
elab \- executable reference semantics for ALGOL 68, Elan\-1 and ALGOL N
.SH SYNOPSIS
\fBelab\fR \fICOMMAND\fR [\fIOPTION\fR]... [\fIARGUMENT\fR]...
.br
\fBelab\fR [\fICOMMAND\fR] \fB\-\-help\fR
.br
\fBelab \-\-version\fR
.SH DESCRIPTION
Elab checks and runs ALGOL 68, Elan\-1 and ALGOL N programs exactly as their definitions prescribe. It says which rule
an illegal program breaks, at which step a run becomes undefined, or else what the program prints. Elab also tests a
compiler or an interpreter, with a conformance suite and with generated programs.
.PP
ALGOL 68 is defined by the Revised Report, and "RR 5.2.1" is a section of it. The manual (see \fBFILES\fR) has a
tutorial and a glossary.
.PP
The language comes from \fB\-\-lang\fR, or from the file's extension: .a68, .alg or .algol68; .elan, .e or .eln; .aln.
.SH COMMANDS
)";

constexpr std::string_view closing = R"(.SH EXIT STATUS
.TP
.B 0
The program is legal and, if it was run, ran to its end; or the implementation has no new failure.
.TP
.B 1
The program is illegal; or the implementation has a new failure.
.TP
.B 2
The arguments are wrong, or a file cannot be read or written.
.TP
.B 3
The program did something that its definition leaves undefined. The output up to that step is kept.
.TP
.B 4
One of Elab's limits was reached. That is no judgement on the program.
.TP
.B 70
Elab itself has a bug.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set, messages are not coloured on a terminal.
.SH FILES
These are under the prefix at which Elab is installed.
.TP
.I share/elab/suite
The cases that \fBconform\fR tries by default.
.TP
.IR share/elab/profiles ", " share/elab/implementations ", " share/elab/faults
Copies of the profiles, descriptions and lists of faults that are built into Elab, as models for your own.
.TP
.I share/elab/examples
The programs of the examples above.
.TP
.I share/doc/elab
The manual. Begin with README.md.
.SH SEE ALSO
.BR a68g (1)
)";

std::string roff(std::string_view text) {
  std::string escaped = text.starts_with('.') || text.starts_with('\'') ? "\\&" : "";
  for (char const c : text) escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
  return escaped;
}

std::string section_on(cli::Command const& command) {
  std::string text = fmt::format(".SS elab {}\n{}.\n", command.name, roff(command.summary));
  for (cli::Option const& option : command.options) {
    text += fmt::format(".TP\n\\f{}{}\\fR", option.is_positional() ? 'I' : 'B', roff(option.name));
    if (!option.value_name.empty()) text += fmt::format(" \\fI{}\\fR", roff(option.value_name));
    text += fmt::format("{}\n{}.{}\n", option.is_positional() && option.is_repeated ? "..." : "", roff(option.help),
                        option.is_required ? " Required." : "");
  }
  return text + fmt::format(".PP\nExample: \\fB{}\\fR\n", roff(command.example));
}

}  // namespace

std::string man_page(std::vector<cli::Command> const& commands) {
  std::string page(opening);
  for (cli::Command const& command : commands) page += section_on(command);
  return page += closing;
}

}  // namespace elab::packaging
