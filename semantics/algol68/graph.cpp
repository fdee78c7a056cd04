// Draws a program's modes, each with an edge to each of its parts.
#include "semantics/algol68/graph.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "semantics/algol68/judge.hpp"
#include "support/text/graphviz.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

// The parts of such a mode are the preludes' own (RR 10.1.3 Step 2).
bool has_hidden_field(Mode const* mode) {
  return std::ranges::any_of(mode->selectors, [](std::string const& tag) { return tag.starts_with("ℵ"); });
}

// Tells the modes for which a program could not write a declarer. The preludes' own show that within three parts.
class PreludeModes {
 public:
  // Each answer is kept, since a structure with many fields may be the mode of as many units.
  bool has(Mode const* mode, int depth = 3) {
    if (mode->kind >= Kind::any_rows || mode->indication.starts_with("ℵ")) return true;
    if (auto const known = answers_.find({mode, depth}); known != answers_.end()) return known->second;
    bool const answer = depth > 0 && !has_hidden_field(mode) &&
                        std::ranges::any_of(mode->parts, [&](Mode const* part) { return has(part, depth - 1); });
    return answers_[{mode, depth}] = answer;
  }

 private:
  std::map<std::pair<Mode const*, int>, bool> answers_;
};

std::string label_of_part(Mode const* mode, std::size_t part) {
  if (mode->is(Kind::structure)) return mode->selectors[part];
  if (!mode->is(Kind::procedure)) return "";
  return part == mode->parameter_count() ? "yield" : std::to_string(part + 1);
}

}  // namespace

std::string graph(Judgement& judgement) {
  auto const program = judge(judgement);
  if (!program) return "";
  PreludeModes preludes_own;
  Drawing drawing;
  std::vector<Mode const*> modes;
  std::map<Mode const*, std::size_t> vertices;
  auto const vertex_of = [&](Mode const* mode) {
    auto const [found, is_new] = vertices.emplace(mode, modes.size());
    if (is_new) modes.push_back(mode);
    return found->second;
  };
  for (Mode const& mode : program->modes.all())
    if (!mode.indication.empty() && !has_hidden_field(&mode) && !preludes_own.has(&mode)) vertex_of(&mode);
  for (auto const& unit : program->units)
    if (unit->mode != nullptr && !preludes_own.has(unit->mode)) vertex_of(unit->mode);
  while (drawing.vertices.size() < modes.size()) {
    std::size_t const vertex = drawing.vertices.size();
    Mode const* const mode = modes[vertex];
    drawing.vertices.push_back(as_text(mode));
    if (has_hidden_field(mode)) continue;
    for (std::size_t part = 0; part < mode->parts.size(); ++part)
      drawing.edges.push_back({vertex, vertex_of(mode->parts[part]), label_of_part(mode, part)});
  }
  return as_graphviz(drawing);
}

}  // namespace elab::algol68
