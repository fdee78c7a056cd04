// Checks a whole program: the library, and then each packet.
#include "semantics/elan/judge.hpp"

#include <optional>
#include <utility>

#include "grammar/elan/parse.hpp"
#include "semantics/elan/checker.hpp"
#include "semantics/elan/packet_files.hpp"

namespace elab::elan {
namespace {

constexpr Rule empty_program{"elan.empty-program", "root"};

// Elan-1 library: what it has besides routines. No program can see the realizations.
constexpr std::string_view synonyms_and_types = R"(
  LET pi = 3.141592653589793, e = 2.718281828459045, true = TRUE, false = FALSE;
  LET niltext = "", blank = " ", quote = ""34"", digits = "0123456789", line sep = ""13"";
  TYPE FILE = INT, TRANSPUTDIRECTION = INT;
)";

}  // namespace

// Elan-1 program
Survey survey(Judgement& judgement, LibraryHeads const& library) {
  Survey found;
  std::optional<Packets> packets = read_packets(judgement);
  if (!packets) return found;
  if (std::vector<ast::Refinement> const& main = packets->in_order.back().body.refinements;
      main.size() == 1 && !main.front().name && main.front().paragraph.units.empty() && packets->in_order.size() == 1)
    judgement.warn(empty_program, packets->in_order.back().span, "the root is empty, so the program does nothing");
  std::string text(synonyms_and_types);
  for (LibraryHead const& head : library) text.append(head.text).append(":;");
  ast::BottomUpPart const declarations = parse_library(std::move(text), judgement);

  Checker c{judgement, *found.program, library};
  c.uses_robot = packets->use_robot;
  declare_library(c, declarations);
  for (ast::Packet const& packet : packets->in_order) check_packet(c, packet);
  found.packets = std::move(packets->in_order);
  found.graph = std::move(c.graph);
  found.library_synonyms = std::move(c.library_synonyms);
  return found;
}

std::unique_ptr<checked::Program> judge(Judgement& judgement, LibraryHeads const& library) {
  Survey found = survey(judgement, library);
  return found.packets.empty() || !judgement.is_legal() ? nullptr : std::move(found.program);
}

std::string graph(Judgement& judgement, LibraryHeads const& library) {
  Survey const found = survey(judgement, library);
  return found.packets.empty() ? "" : as_graphviz(found.graph.drawing());
}

}  // namespace elab::elan
