// RR 7.3: Elab's equivalence of modes against the comparison of their trees.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "property-tests/generators/choices.hpp"
#include "semantics/algol68/mode_graph.hpp"

namespace elab::property_tests {
namespace {

using elab::algol68::Head;
using elab::algol68::Mode;
using elab::algol68::ModeGraph;
using Kind = Head::Kind;

// One mode-definition, whose parts are indications. Few heads and many cycles make equivalence likely.
struct Definition {
  Head head;
  std::vector<std::size_t> parts;
};
using Definitions = std::vector<Definition>;

Definitions random_definitions(Choices& choices) {
  Definitions definitions(static_cast<std::size_t>(choices.between(4, 12)));
  auto const any = [&] { return choices.index(definitions.size()); };
  for (Definition& definition : definitions) {
    switch (choices.between(0, 7)) {
      case 0: definition = {{.kind = Kind::integral}, {}}; break;
      case 1: definition = {{.kind = Kind::reference}, {any()}}; break;
      case 2: definition = {{.kind = Kind::structure, .selectors = {choices.chance(80) ? "p" : "q"}}, {any()}}; break;
      case 3: definition = {{.kind = Kind::rows, .rank = 1}, {any()}}; break;
      default: definition = {{.kind = Kind::procedure}, {any(), any()}};
    }
  }
  // A union of two routines' modes, and the same in the other order.
  std::size_t const first = any();
  std::size_t const second = any();
  if (definitions[first].parts.size() == 2 && definitions[second].head.kind == Kind::structure) {
    definitions.push_back({{.kind = Kind::union_}, {first, second}});
    definitions.push_back({{.kind = Kind::union_}, {second, first}});
    definitions[first].parts[0] = definitions.size() - 1 - choices.index(2);
  }
  return definitions;
}

// Numbers each definition's tree, cut off at a depth beyond which no first difference can lie.
std::vector<int> unfolded(Definitions const& definitions) {
  std::vector<int> trees(definitions.size());
  for (std::size_t depth = 0; depth <= definitions.size(); ++depth) {
    std::map<std::pair<Head, std::vector<int>>, int> numbers;
    std::vector<int> deeper;
    for (Definition const& definition : definitions) {
      std::vector<int> parts;
      for (std::size_t const part : definition.parts) parts.push_back(trees[part]);
      if (definition.head.kind == Kind::union_) std::ranges::sort(parts);
      deeper.push_back(numbers.try_emplace({definition.head, parts}, numbers.size()).first->second);
    }
    trees = deeper;
  }
  return trees;
}

std::vector<Mode const*> resolved(Definitions const& definitions, elab::algol68::Modes& modes) {
  ModeGraph graph(modes);
  std::vector<ModeGraph::Spelling> indications;
  while (indications.size() < definitions.size()) indications.push_back(graph.indication());
  for (std::size_t index = 0; index < definitions.size(); ++index) {
    std::vector<ModeGraph::Spelling> parts;
    for (std::size_t const part : definitions[index].parts) parts.push_back(indications[part]);
    graph.define(indications[index], graph.compose(definitions[index].head, parts));
  }
  graph.resolve();
  std::vector<Mode const*> result;
  for (ModeGraph::Spelling const indication : indications) result.push_back(graph.mode_of(indication));
  return result;
}

// Having the same tree is an equivalence, so whatever agrees with it is one too.
TEST(ModeEquivalence, AgreesWithNaiveUnfoldingWithinAndAcrossRanges) {
  int equivalent = 0;
  int different = 0;
  for (std::uint64_t seed = 1; seed <= 600; ++seed) {
    Choices choices(seed, {}, {});
    elab::algol68::Modes modes;
    Definitions all = random_definitions(choices);
    std::vector<Mode const*> found = resolved(all, modes);
    Definitions const later = choices.chance(30) ? all : random_definitions(choices);
    for (Mode const* const mode : resolved(later, modes)) found.push_back(mode);
    std::size_t const offset = all.size();
    for (Definition definition : later) {
      for (std::size_t& part : definition.parts) part += offset;
      all.push_back(definition);
    }

    std::vector<int> const trees = unfolded(all);
    for (std::size_t a = 0; a < all.size(); ++a)
      for (std::size_t b = 0; b < a; ++b) {
        if (found[a] == modes.erroneous() || found[b] == modes.erroneous()) continue;
        ASSERT_EQ(found[a] == found[b], trees[a] == trees[b])
            << "seed " << seed << ", definitions " << a << " and " << b;
        ++(trees[a] == trees[b] ? equivalent : different);
      }
  }
  EXPECT_GT(equivalent, 1500);
  EXPECT_GT(different, 1500);
}

}  // namespace
}  // namespace elab::property_tests
