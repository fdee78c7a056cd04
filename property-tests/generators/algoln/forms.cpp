// Declarations of marks, and the choice of forms to declare with them.
#include <algorithm>
#include <utility>

#include "property-tests/generators/algoln/generator.hpp"

namespace elab::property_tests::algoln {
namespace {

// The generator can do without the standard forms of these, so a program may hide them.
bool is_dispensable(std::string const& mark) {
  return mark == "*" || mark == "/" || mark == "^" || mark == "<=" || mark == ">=" || mark == "or";
}

// No standard form of these takes an array or a structure.
bool is_for_plain_values(std::string const& mark) {
  return mark == "+" || mark == "-" || mark == "=" || mark == "print" || mark == "size" || mark == "not";
}

}  // namespace

std::string operator_form(std::vector<std::string> const& marks, std::vector<Shape const*> const& operands) {
  std::string text;
  for (std::size_t n = 0; n < operands.size(); ++n)
    text += (operands[n] != nullptr ? operands[n]->type : "") + " " + (n < marks.size() ? marks[n] + " " : "");
  return text;
}

Mark const* Generator::mark(std::string_view name) const {
  return &*std::find_if(marks_.rbegin(), marks_.rend(), [&](Mark const& each) { return each.name == name; });
}

// `marks` has spaces between them.
Phrase Generator::call(std::string_view marks, Operands operands) {
  std::vector<Mark const*> declared;
  for (std::string_view const name : split(marks, " ")) declared.push_back(mark(name));
  for (std::optional<Phrase>* const outer : {&operands.front(), &operands.back()})
    if (*outer && (*outer)->layer == Phrase::Layer::form_call && !has("priorities")) *outer = (*outer)->closed();
  return form_call(declared, std::move(operands));
}

bool Generator::has_standard(std::string const& mark, Shape const* operand) const {
  return std::ranges::count(routines_, operator_form({mark}, {operand, operand}), &Routine::name) == 0;
}

// A mark is declared throughout its block, so all are known before any priority is chosen.
std::vector<std::string> Generator::declare_marks(int count) {
  std::size_t const first = marks_.size();
  for (; count > 0 && has("mark-declarations"); --count) {
    std::optional<Mark> const made = new_mark();
    if (!made) continue;
    marks_.push_back(*made);
    // A form of several marks is more often written if it can have an end of its own.
    if (made->mark_class == MarkClass::initial && choices_.chance(60))
      marks_.push_back({"'" + new_name("end") + "'", MarkClass::terminal, depth_});
  }
  std::vector<std::string> texts;
  for (std::size_t place = first; place < marks_.size(); ++place) {
    marks_[place].left = priority();
    marks_[place].right = priority();
    texts.push_back(declaration_of(marks_[place]));
  }
  return texts;
}

// A standard mark keeps its class, so that its forms can still be called.
std::optional<Mark> Generator::new_mark() {
  Mark made{.depth = depth_};
  if (chance("several-marks", 45)) made.mark_class = static_cast<MarkClass>(choices_.between(1, 3));
  std::size_t const own = marks_.size() - standard_marks().size();
  if (chance("redeclared-marks", depth_ == 1 ? 20 : 55)) {
    std::size_t const among = own > 0 && choices_.chance(55) ? own : marks_.size();
    Mark const& hidden = *mark(marks_[marks_.size() - 1 - choices_.index(among)].name);
    if (hidden.depth == depth_) return std::nullopt;
    made.name = hidden.name;
    if (is_standard(made.name) || choices_.chance(75)) made.mark_class = hidden.mark_class;
    return made.mark_class == MarkClass::independent || has("several-marks") ? std::optional(made) : std::nullopt;
  }
  made.name = choices_.one_of({"!", "?", "&", "@", "%", "~", "**", "<>", "->", "//", "&&", "==", "'to'", "'in'"});
  if (choices_.chance(40) || std::ranges::count(marks_, made.name, &Mark::name) != 0)
    made.name = "'" + new_name("m") + "'";
  return made;
}

Priority Generator::priority() {
  if (!chance("priority-lists", 60)) return {choices_.chance(50)};
  Priority made;
  auto const add = [&](std::string const& name) {
    if (std::ranges::count(made.marks, name) == 0) made.marks.push_back(name);
  };
  for (int count = choices_.between(1, 3); count > 0; --count)
    add(std::string(choices_.one_of({":=", "print", "else", "do", "if", "+", "-", "*", "mod", "<", "="})));
  for (std::size_t place = standard_marks().size(); place < marks_.size() && made.marks.size() < 6; ++place)
    if (choices_.chance(35)) add(marks_[place].name);
  return made;
}

// The marks that were declared last are the likeliest.
std::vector<std::string> Generator::marks_of_form() {
  std::size_t const count = chance("several-marks", 40) ? 2 + choices_.index(3) : 1;
  std::vector<std::size_t> const places = visible(marks_);
  std::vector<std::string> marks;
  for (std::size_t n = 0; n < count; ++n) {
    std::vector<std::string> fitting;
    for (std::size_t const place : places) {
      Mark const& each = marks_[place];
      if (each.mark_class != class_at(n, count)) continue;
      bool const is_own = !is_standard(each.name);
      if (is_own || count > 1 || is_dispensable(each.name) || is_for_plain_values(each.name))
        fitting.insert(fitting.end(), !is_own ? 1 : each.depth == depth_ ? 20 : 8, each.name);
    }
    marks.push_back(choices_.among(fitting));
  }
  return marks;
}

std::optional<Routine> Generator::plan_form() {
  if (!has("form-declarations") || !has("procedures")) return std::nullopt;
  Routine form;
  std::vector<std::size_t> const known = visible(routines_);
  if (depth_ > 1 && !known.empty() && chance("hidden-forms", 30)) {
    Routine const& hidden = routines_[choices_.among(known)];
    form = {.marks = hidden.marks, .operands = hidden.operands, .result = hidden.result};
    if (form.marks.empty() || !has_its_marks(form)) return std::nullopt;
  } else {
    form.marks = marks_of_form();
    // Calls of a form whose operands and result are alike can stand in a row, where priorities decide.
    Shape const* const common = has("functions") && choices_.chance(55) ? real_ : nullptr;
    for (std::size_t n = 0; n <= form.marks.size(); ++n) {
      bool const is_outer = n == 0 || n == form.marks.size();
      bool const is_present = choices_.chance(!is_outer ? 90 : n == 0 && form.marks.size() > 1 ? 35 : 75);
      form.operands.push_back(!is_present ? nullptr : common != nullptr ? common : heading_shape(false));
    }
    form.result = common != nullptr ? common : heading_shape(true);
  }
  form.name = operator_form(form.marks, form.operands);
  if (!std::ranges::all_of(form.marks, is_standard)) return form;
  bool const has_composite =
      std::ranges::any_of(form.operands, [](Shape const* shape) { return shape != nullptr && shape->is_composite(); });
  // The outermost block keeps all standard forms, for an undefined phrase.
  bool const may_hide = depth_ > 1 && has("hidden-forms") && is_dispensable(form.marks[0]);
  return form.marks.size() == 1 && (has_composite || may_hide) ? std::optional(form) : std::nullopt;
}

// An inner block may have given one of them another class.
bool Generator::has_its_marks(Routine const& routine) const {
  for (std::size_t n = 0; n < routine.marks.size(); ++n)
    if (mark(routine.marks[n])->mark_class != class_at(n, routine.marks.size())) return false;
  return true;
}

}  // namespace elab::property_tests::algoln
