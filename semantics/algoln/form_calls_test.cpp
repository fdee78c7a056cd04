// The parser of form calls against an enumeration that reads 2.2.4, R3 and R4 literally, and shares no code with it.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <map>
#include <set>

#include "semantics/algoln/judge.hpp"
#include "support/text/words.hpp"

namespace elab::algoln {
namespace {

using Words = std::vector<std::string>;

Words const all_marks{"!", "?", "@", "&", "%", "~"};

struct Priority {
  bool is_present = false;
  bool is_all = false;
  Words marks;

  [[nodiscard]] bool names(std::string const& mark) const { return is_all || std::ranges::count(marks, mark) != 0; }
  [[nodiscard]] std::string text(std::string const& opener, std::string const& closer) const {
    return is_present ? opener + (is_all ? "all" : joined(marks)) + closer : "";
  }
};
struct Declaration {
  Priority left;
  Priority right;
};
using Block = std::map<std::string, Declaration>;

// A run of marks and operands within nested blocks, the outermost first.
struct Program {
  std::vector<Block> blocks;
  Words run;

  [[nodiscard]] bool is_of_class(std::string const& mark, bool has_left, bool has_right) const {
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block)
      if (block->contains(mark))
        return block->at(mark).left.is_present == has_left && block->at(mark).right.is_present == has_right;
    return false;
  }
  [[nodiscard]] bool is_reverse(std::string const& p, std::string const& q) const {
    auto const least =
        std::find_if(blocks.rbegin(), blocks.rend(), [&](Block const& b) { return b.contains(p) || b.contains(q); });
    return (least->contains(q) && least->at(q).left.names(p)) || (least->contains(p) && least->at(p).right.names(q));
  }
  [[nodiscard]] std::string text() const {
    std::string text;
    for (Block const& block : blocks) {
      text += "begin\n";
      for (auto const& [mark, declared] : block)
        text += "let " + mark + " operate" + declared.left.text(" before ", " left") +
                declared.right.text(" after ", " right") + ";\n";
    }
    return text + joined(run, " ") + " " + joined(Words(blocks.size(), "end"), " ");
  }
};

// A form call has marks. An empty operand has no text.
struct Tree {
  std::string text;
  std::string first_mark;
  std::string last_mark;

  [[nodiscard]] std::string as_operand() const { return first_mark.empty() ? text : "(" + text + ")"; }
};

std::string spaced(std::string const& a, std::string const& b) { return a.empty() || b.empty() ? a + b : a + " " + b; }

std::vector<Tree> trees_of(Program const& p, std::size_t begin, std::size_t end);

// Adds each completion of a call whose text so far ends before the mark at `at`.
void complete(Program const& p, Tree const& call, bool is_first, std::size_t at, std::size_t end,
              std::vector<Tree>& trees) {
  std::string const& mark = p.run[at];
  std::string const so_far = spaced(call.text, mark);
  if (p.is_of_class(mark, is_first, true))
    for (Tree const& last : trees_of(p, at + 1, end))
      if (last.first_mark.empty() || p.is_reverse(mark, last.first_mark))
        trees.push_back({spaced(so_far, last.as_operand()), call.first_mark, mark});
  if (p.is_of_class(mark, is_first, false))
    for (std::size_t next = at + 1; next < end; ++next)
      for (Tree const& inner : trees_of(p, at + 1, next))
        complete(p, {spaced(so_far, inner.as_operand()), call.first_mark}, false, next, end, trees);
}

std::vector<Tree> trees_of(Program const& p, std::size_t begin, std::size_t end) {
  if (begin == end) return {{}};
  if (end - begin == 1 && p.run[begin] == "1") return {{"1"}};
  std::vector<Tree> trees;
  for (std::size_t at = begin; at < end; ++at) {
    if (!p.is_of_class(p.run[at], true, true) && !p.is_of_class(p.run[at], true, false)) continue;
    for (Tree const& first : trees_of(p, begin, at))
      if (first.last_mark.empty() || !p.is_reverse(first.last_mark, p.run[at]))
        complete(p, {first.as_operand(), p.run[at]}, true, at, end, trees);
  }
  return trees;
}

int below(int bound) { return *rc::gen::resize(100, rc::gen::inRange(0, bound)); }

Priority any_priority(bool is_present) {
  Priority priority{is_present, is_present && below(6) == 0};
  for (std::string const& mark : all_marks)
    if (is_present && !priority.is_all && below(3) == 0) priority.marks.push_back(mark);
  return priority;
}

// Mostly the marks are put where their classes belong, for otherwise few runs would have a tree.
Program any_program() {
  Program p{std::vector<Block>(1 + below(3))};
  for (Block& block : p.blocks)
    for (std::string const& mark : all_marks) {
      if (&block != p.blocks.data() && below(3) != 0) continue;
      bool const is_independent = mark <= "&" || below(4) == 0;
      block[mark] = {any_priority(is_independent || below(2) == 0), any_priority(is_independent || below(2) == 0)};
    }
  int open_calls = 0;
  int const length = 3 + below(5);
  for (int tries = 0, marks = 0; marks == 0 || (tries < 30 && marks < 9 && (marks < length || open_calls > 0));
       ++tries) {
    std::string const& mark = all_marks[below(6)];
    bool const opens = p.is_of_class(mark, true, false);
    bool const closes = p.is_of_class(mark, false, true);
    bool const belongs = closes || p.is_of_class(mark, false, false) ? open_calls > 0 : marks < length;
    if (!belongs && tries < 30 && below(20) != 1) continue;
    if (below(4) != 0) p.run.emplace_back("1");
    p.run.push_back(mark);
    open_calls += opens ? 1 : closes ? -1 : 0;
    ++marks;
  }
  if (below(4) != 0) p.run.emplace_back("1");
  return p;
}

// What Elab says of the run. Its forms are not declared, which does not bear on the grouping.
struct Said {
  std::string grouping;
  bool breaks_r3 = false;
  std::vector<Finding> warnings;
};

Said said_of(Program const& p, Profile const& profile) {
  Sources sources;
  sources.add("run", p.text());
  Judgement judgement(sources, profile);
  std::string const listing = list_types(judgement);
  Said said;
  if (std::size_t const call = listing.find("call "); call != std::string::npos)
    said.grouping = listing.substr(call + 5, listing.rfind(" : ") - call - 5);
  for (Finding const& finding : judgement.findings()) {
    said.breaks_r3 = said.breaks_r3 || finding.section.starts_with("R3");
    if (finding.section.starts_with("R4")) said.warnings.push_back(finding);
  }
  return said;
}

TEST(FormCalls, TheTreeIsOneThatR3AndR4AdmitAndTheWarningComesWhenThereAreSeveral) {
  Profile const profile = Profile::load("standard");
  std::map<std::size_t, int> runs_by_trees;
  auto const property = [&] {
    Program const p = any_program();
    RC_LOG() << p.text();
    std::set<std::string> admitted;
    for (Tree const& tree : trees_of(p, 0, p.run.size())) admitted.insert(tree.text);
    ++runs_by_trees[std::min<std::size_t>(admitted.size(), 2)];
    Said const said = said_of(p, profile);
    RC_ASSERT(said.breaks_r3 == admitted.empty());
    RC_ASSERT(admitted.contains(said.grouping) == !admitted.empty());
    RC_ASSERT(said.warnings.empty() == (admitted.size() < 2));
    for (Finding const& warning : said.warnings) {
      auto const shown = [&](int n) {
        return warning.notes[n].message.substr(warning.notes[n].message.find(": ") + 2);
      };
      auto const has_the_other = [&](std::string const& tree) { return tree.find(shown(1)) != std::string::npos; };
      RC_ASSERT(shown(0) != shown(1));
      RC_ASSERT(said.grouping.find(shown(0)) != std::string::npos);
      RC_ASSERT(std::ranges::any_of(admitted, has_the_other));
    }
  };
  rc::detail::TestParams parameters;
  parameters.seed = 1969;
  parameters.maxSuccess = 800;
  auto const result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << result;
  for (std::size_t const trees : {0, 1, 2}) EXPECT_GT(runs_by_trees[trees], 40) << "runs with " << trees << " trees";
}

}  // namespace
}  // namespace elab::algoln
