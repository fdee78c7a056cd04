// The generator's own model of the priorities of marks.
#include "property-tests/generators/algoln/marks.hpp"

#include <algorithm>
#include <string_view>

#include "property-tests/generators/layout.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algoln {
namespace {

bool names(Priority const& priority, Mark const& mark) {
  return priority.is_for_all || std::ranges::count(priority.marks, mark.name) != 0;
}

// ALGOL N 2.2.4: if the marks are declared in different blocks, only the inner declaration counts.
bool is_reverse(Mark const& left, Mark const& right) {
  return (right.depth >= left.depth && names(right.left, left)) ||
         (left.depth >= right.depth && names(left.right, right));
}

std::string text_of(Priority const& priority) {
  return priority.is_for_all ? "all " : priority.marks.empty() ? "" : joined(priority.marks) + " ";
}

std::vector<Mark> marks_by_level() {
  struct Level {
    std::string_view marks;
    bool groups_right;
  };
  constexpr Level levels[] = {{":= print if while for else do", true},
                              {"or", false},
                              {"and", false},
                              {"not", true},
                              {"= /= < <= > >=", false},
                              {"+ -", false},
                              {"* / div mod", false},
                              {"^", true},
                              {"as", false},
                              {"ref lwb upb size", true}};
  std::vector<Mark> marks;
  Priority lower;
  for (Level const& level : levels) {
    Priority with_own = lower;
    for (std::string_view const name : split(level.marks, " ")) with_own.marks.emplace_back(name);
    for (std::string_view const name : split(level.marks, " ")) {
      MarkClass const mark_class = name == "if" || name == "while" || name == "for" ? MarkClass::initial
                                   : name == "else" || name == "do"                 ? MarkClass::terminal
                                                                                    : MarkClass::independent;
      marks.push_back({std::string(name), mark_class, 0, level.groups_right ? with_own : lower});
    }
    lower = with_own;
  }
  for (char const* const name : {"then", "from", "step", "until"}) marks.push_back({name, MarkClass::connecting});
  return marks;
}

}  // namespace

std::vector<Mark> const& standard_marks() {
  static std::vector<Mark> const marks = marks_by_level();
  return marks;
}

bool is_standard(std::string const& mark) { return std::ranges::count(standard_marks(), mark, &Mark::name) != 0; }

std::string declaration_of(Mark const& mark) {
  std::string text = "let " + mark.name + " operate";
  if (mark.mark_class == MarkClass::independent || mark.mark_class == MarkClass::initial)
    text += " before " + text_of(mark.left) + "left";
  if (mark.mark_class == MarkClass::independent || mark.mark_class == MarkClass::terminal)
    text += " after " + text_of(mark.right) + "right";
  return text;
}

MarkClass class_at(std::size_t n, std::size_t count) {
  if (n == 0) return count == 1 ? MarkClass::independent : MarkClass::initial;
  return n + 1 == count ? MarkClass::terminal : MarkClass::connecting;
}

Phrase Phrase::closed() const { return {fill("(#)", {text})}; }

std::string Phrase::as_primary() const { return layer <= Layer::open_primary ? text : closed().text; }

Phrase Phrase::with_suffix(std::string const& suffix) const {
  bool const takes_suffix = layer == Layer::primary || layer == Layer::secondary;
  return {fill("##", {takes_suffix ? text : closed().text, suffix}), Layer::secondary};
}

// An outer operand goes without brackets only if R4 lets none of its calls have this one for an operand. This call
// is then the root of every tree that R4 admits, and by induction there is but one.
Phrase form_call(std::vector<Mark const*> const& marks, std::vector<std::optional<Phrase>> operands) {
  Phrase made{"", Phrase::Layer::form_call, {{marks.front(), marks.back()}}};
  auto const admit = [&](std::optional<Phrase>& operand, auto gives_way) {
    if (!operand) return;
    if (!std::ranges::all_of(operand->calls, gives_way)) operand = operand->closed();
    made.calls.insert(made.calls.end(), operand->calls.begin(), operand->calls.end());
  };
  admit(operands.front(), [&](auto const& call) { return !is_reverse(*call.second, *marks.front()); });
  admit(operands.back(), [&](auto const& call) { return is_reverse(*marks.back(), *call.first); });

  if (operands.front()) made.text = operands.front()->text;
  for (std::size_t n = 0; n < marks.size(); ++n) {
    std::optional<Phrase> const& next = operands[n + 1];
    std::string const part = next ? fill("# #", {marks[n]->name, next->text}) : marks[n]->name;
    bool const is_long = n > 0 || made.text.size() > 24;
    made.text = made.text.empty() ? part : fill(is_long ? "#\n#" : "# #", {made.text, part});
  }
  return made;
}

}  // namespace elab::property_tests::algoln
