#include "semantics/elan/judge.hpp"

#include "grammar/elan/parse.hpp"
#include "semantics/elan/checker.hpp"
#include "semantics/elan/packet_files.hpp"

namespace elab::elan {
namespace {

constexpr Rule empty_program{"elan.empty-program", "root"};

// Elan-1 library: what it has besides routines. No program can see the realizations.
constexpr std::string_view synonyms_and_types = R"(
  LET pi = 3.141592653589793, e = 2.71828182845904, true = TRUE, false = FALSE;
  LET niltext = "", blank = " ", quote = ""34"", digits = "0123456789", line sep = ""13"";
  TYPE FILE = INT, TRANSPUTDIRECTION = INT;
)";

// Elan-1 program. Gives its refinement graph, unless it could not be read.
std::optional<Drawing> check_program(Judgement& judgement, LibraryHeads const& heads, checked::Program& program) {
  std::optional<Packets> const packets = read_packets(judgement);
  if (!packets) return std::nullopt;
  if (std::vector<ast::Refinement> const& main = packets->in_order.back().body.refinements;
      main.size() == 1 && !main.front().name && main.front().paragraph.units.empty() && packets->in_order.size() == 1)
    judgement.warn(empty_program, packets->in_order.back().span, "the root is empty, so the program does nothing");
  std::string text(synonyms_and_types);
  for (LibraryHead const& head : heads) text.append(head.text).append(":;");
  ast::BottomUpPart const library = parse_library(std::move(text), judgement);

  Checker c{judgement, program, heads};
  c.uses_robot = packets->use_robot;
  declare_library(c, library);
  for (ast::Packet const& packet : packets->in_order) check_packet(c, packet);
  return std::move(c.refinement_graph);
}

}  // namespace

std::unique_ptr<checked::Program> judge(Judgement& judgement, LibraryHeads const& library) {
  auto program = std::make_unique<checked::Program>();
  if (!check_program(judgement, library, *program) || !judgement.is_legal()) return nullptr;
  return program;
}

std::string graph(Judgement& judgement, LibraryHeads const& library) {
  checked::Program program;
  std::optional<Drawing> const drawing = check_program(judgement, library, program);
  return drawing ? as_graphviz(*drawing) : "";
}

}  // namespace elab::elan
