// Tests how spellings of modes are resolved to modes.
#include "semantics/algol68/mode_graph.hpp"

#include <gtest/gtest.h>

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

// STRUCT (REF ... next), with the structure written out `times` times before it refers to itself.
Mode const* chain(Modes& modes, int times, std::string const& selector = "next") {
  ModeGraph graph(modes);
  ModeGraph::Spelling const indication = graph.indication();
  ModeGraph::Spelling spelling = indication;
  for (int i = 0; i < times; ++i)
    spelling = graph.compose({.kind = Kind::structure, .selectors = {selector}},
                             {graph.compose({.kind = Kind::reference}, {spelling})});
  graph.define(indication, spelling);
  graph.resolve();
  return graph.mode_of(indication);
}

TEST(ModeGraph, SpellingsOfOneRecursiveModeAreEquivalent) {
  Modes modes;
  Mode const* const twice = chain(modes, 2);
  EXPECT_EQ(twice->tail()->tail(), twice);
  EXPECT_EQ(chain(modes, 1), twice);
  EXPECT_EQ(chain(modes, 3), twice);
  EXPECT_EQ(modes.reference_to(twice), twice->tail());
  EXPECT_NE(chain(modes, 1, "other"), twice);
}

TEST(ModeGraph, ACycleNeedsYinAndYang) {
  Modes modes;
  ModeGraph graph(modes);
  ModeGraph::Spelling const name = graph.indication();
  graph.define(name, graph.compose({.kind = Kind::reference}, {name}));
  ModeGraph::Spelling const structure = graph.indication();
  graph.define(structure, graph.compose({.kind = Kind::structure, .selectors = {"a"}}, {structure}));
  graph.resolve();
  EXPECT_TRUE(graph.lacks_yang(name) && !graph.lacks_yin(name));
  EXPECT_TRUE(graph.lacks_yin(structure) && !graph.lacks_yang(structure));
  EXPECT_EQ(graph.mode_of(name), modes.erroneous());
}

TEST(ModeGraph, UnionsAreRavelledSets) {
  Modes modes;
  ModeGraph graph(modes);
  auto const integral = graph.known(modes.integral());
  auto const inner = graph.compose({.kind = Kind::union_}, {integral, graph.known(modes.boolean())});
  auto const outer = graph.compose({.kind = Kind::union_}, {inner, integral});
  graph.resolve();
  EXPECT_EQ(graph.mode_of(outer), graph.mode_of(inner));
}

}  // namespace
}  // namespace elab::algol68
