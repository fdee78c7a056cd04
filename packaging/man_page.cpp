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
Given a program, Elab says what the definition of its language says: illegal by this rule, undefined at this step, or
defined with this output. It also runs a conformance suite against another implementation, and looks for its faults with
generated programs.
.PP
The language comes from \fB\-\-lang\fR, or from the extension: .a68, .alg or .algol68; .elan, .e or .eln; .aln.
.SH COMMANDS
)";

constexpr std::string_view closing = R"(.SH EXIT STATUS
.TP
.B 0
The program is defined, or legal; or the implementation fails nothing that is not known.
.TP
.B 1
The program is illegal; or the implementation fails something new.
.TP
.B 2
The arguments are wrong, or a file cannot be read or written.
.TP
.B 3
The elaboration is undefined. The output up to there is kept.
.TP
.B 4
One of Elab's limits was reached. That is no judgement on the program.
.TP
.B 70
A fault in Elab.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set, findings are not coloured on a terminal.
.SH FILES
These are under the prefix at which Elab is installed.
.TP
.I share/elab/suite
The cases that \fBconform\fR tries by default.
.TP
.IR share/elab/profiles ", " share/elab/implementations ", " share/elab/faults
Copies of what is built into Elab, from which to make your own.
.TP
.I share/elab/examples
The programs of the examples above.
.TP
.I share/doc/elab
The manual.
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
