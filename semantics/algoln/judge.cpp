// Checks a whole program within the standard declarations, and shows what was found.
#include "semantics/algoln/judge.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/algoln/lexer.hpp"
#include "grammar/algoln/parse.hpp"
#include "semantics/algoln/checker.hpp"
#include "support/files/embedded_file.hpp"
#include "support/text/encoding.hpp"
#include "support/text/graphviz.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> standard_marks();
}

namespace elab::algoln {
namespace {

// ALGOL N E.3 and E.4: the block around the program.
Interior const& standard_interior(Checker& c, ast::Expression const& marks) {
  Interior const& in = c.open(nullptr, {}, standard_variables.size() * checked::cells_of_quantity);
  declare_marks(c, std::get<ast::Block>(marks.run.front().form), in);
  Type const* const type = c.program->types.of(Style::procedure, {c.type(Style::real), c.type(Style::real)});
  std::uint32_t cell = 0;
  for (std::string_view const name : standard_variables) {
    c.variables.add(name, {&in, {}, cell, type});
    in.locale->entries.push_back({std::string(name), type, {}, cell});
    cell += checked::cells_of_quantity;
  }
  return in;
}

// ALGOL N 2.6: `use` is given the checker that has judged the whole program, if that parses.
void check_program(Judgement& judgement, bool lists, std::function<void(Checker&)> const& use) {
  auto const text = parse(lex(judgement.sources().program(), judgement).tokens, judgement);
  if (!text) return;
  Source const standard{"", std::string(embedded::standard_marks().front().text)};
  ast::Expression const marks = parse(lex(standard, judgement).tokens, judgement).value();
  auto const check_with = [&](Checker& c) {
    if (lists) c.listing.emplace();
    c.text = &*text;
    c.program->root = &check(c, *text, standard_interior(c, marks));
    for (; !c.waiting_bodies.empty(); c.waiting_bodies.pop_front()) c.waiting_bodies.front()();
  };

  // A call that breaks R7 is known as such only afterwards. What was concluded from its supposed type is void, so the
  // first attempt reports nothing.
  Judgement unreported(judgement.sources(), judgement.profile(), judgement.allowance().limits());
  unreported.warn_of_extensions();
  Checker attempt(unreported);
  check_with(attempt);
  PrematureCalls premature = find_premature_calls(attempt);
  if (premature.empty() && unreported.findings().empty()) return use(attempt);
  Checker c(judgement);
  c.premature_calls = std::move(premature);
  check_with(c);
  use(c);
}

std::string label_of(Priorities::Declared const& vertex, Sources const& sources) {
  std::string const where =
      vertex.span.is_nowhere() ? "standard" : fmt::format("line {}", sources.position_of(vertex.span).line);
  if (vertex.declaration == nullptr) return fmt::format("all (the block at {})", where);
  return fmt::format("{} ({}, {})", vertex.declaration->mark.text, name_of(class_of(*vertex.declaration)), where);
}

}  // namespace

std::unique_ptr<checked::Program> judge(Judgement& judgement) {
  std::unique_ptr<checked::Program> program;
  check_program(judgement, false, [&](Checker& c) { program = std::move(c.program); });
  return judgement.is_legal() ? std::move(program) : nullptr;
}

void examine(Judgement& judgement, Examiner const& examiner) {
  check_program(judgement, false, [&](Checker& c) { examiner(*c.text, *c.program); });
}

std::string list_types(Judgement& judgement) {
  std::string text;
  check_program(judgement, true, [&](Checker& c) {
    std::ranges::stable_sort(*c.listing, {}, [](Note const& line) { return line.span.begin; });
    for (Note const& line : *c.listing) {
      Position const at = judgement.sources().position_of(line.span);
      text += printable(fmt::format("{}:{}:{}: {}\n", at.file, at.line, at.column, line.message));
    }
  });
  return text;
}

std::string graph(Judgement& judgement) {
  std::string text;
  check_program(judgement, false, [&](Checker& c) {
    Drawing drawing;
    std::map<Priorities::Vertex, std::size_t> drawn;
    auto const draw = [&](Priorities::Vertex vertex) {
      auto const [place, is_new] = drawn.try_emplace(vertex, drawn.size());
      if (is_new) drawing.vertices.push_back(label_of(c.priorities[vertex], judgement.sources()));
      return place->second;
    };
    auto const is_shown = [&](auto vertex) {
      return drawn.contains(vertex) || c.priorities[vertex].declaration == nullptr;
    };
    for (Priorities::Vertex const mark : c.marks_used) draw(mark);
    for (auto const& [left, right] : c.priorities.edges())
      if (is_shown(left) && is_shown(right)) drawing.edges.push_back({draw(left), draw(right)});
    text = as_graphviz(drawing);
  });
  return text;
}

}  // namespace elab::algoln
