// ALGOL N 2.5.2(1.2), 2.5.3 and 2.5.4(9): operator forms, and the types of form calls.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algoln/checker.hpp"

namespace elab::algoln {
namespace {

using checked::Expression;
using checked::Form;

constexpr Rule operator_form_declared{"algoln.operator-form-undeclared", "R15"};

// A note lists no more operator forms, and shows no more elements of a run, than this.
constexpr std::size_t most_shown = 60;

// The abstraction of the types of a run: first those of its secondaries, and then each call's after its operands'.
class Run {
 public:
  Run(Checker& c, ast::Expression const& text, Interior const& in)
      : c_(c), text_(text), in_(in), grouping_(grouping_of(c, text, in)), secondaries_(text.run.size()) {
    for (std::size_t place = 0; place < text.run.size(); ++place)
      if (text.run[place].mark() == nullptr) secondaries_[place] = &check(c, text.run[place], in);
  }

  Expression const& as_form_call() {
    if (!grouping_) return c_.faulty(text_.span);
    check_calls(grouping_->order.size());
    Expression const& whole = *calls_[grouping_->order.back()];
    if (c_.listing) c_.listing->push_back({text_.span, fmt::format("call {} : {}", grouped(), as_text(whole.type))});
    return whole;
  }

  // The outermost call is the one that is declared.
  std::optional<OperatorForm> as_form() {
    if (!grouping_) return std::nullopt;
    check_calls(grouping_->order.size() - 1);
    OperatorForm form = operator_form(grouping_->order.back());
    return form.is_erroneous() ? std::nullopt : std::optional(std::move(form));
  }

 private:
  [[nodiscard]] FormCall const& call(std::size_t number) const { return grouping_->calls[number]; }
  [[nodiscard]] Span span_of(std::size_t number) const { return text_.run[call(number).marks.front()].span; }

  // Null for an empty operand.
  [[nodiscard]] Expression const* checked_of(Operand operand) const {
    if (operand.kind == Operand::Kind::empty) return nullptr;
    return operand.kind == Operand::Kind::secondary ? secondaries_[operand.index] : calls_[operand.index];
  }

  [[nodiscard]] OperatorForm operator_form(std::size_t number) const {
    OperatorForm form;
    for (std::size_t const place : call(number).marks) form.marks.push_back(text_.run[place].mark()->spelling);
    for (Operand const operand : call(number).operands)
      form.operands.push_back(checked_of(operand) != nullptr ? checked_of(operand)->type : nullptr);
    return form;
  }

  void check_calls(std::size_t count) {
    calls_.resize(grouping_->calls.size());
    std::vector<std::size_t> undeclared;
    for (std::size_t i = 0; i < count; ++i) {
      std::size_t const number = grouping_->order[i];
      Expression* made = check_call(number);
      if (made == nullptr) {
        made = &c_.faulty(span_of(number));
        undeclared.push_back(number);
      }
      Extent const extent = call(number).extent;
      made->whole = text_.run[extent.begin].span.through(text_.run[extent.end - 1].span);
      calls_[number] = made;
    }
    for (std::size_t const number : undeclared) report_undeclared(number);
  }

  // ALGOL N 2.5.4(9). Null if the call breaks R15.
  Expression* check_call(std::size_t number) {
    OperatorForm const form = operator_form(number);
    Span const span = span_of(number);
    if (form.is_erroneous() || is_premature(form, span)) return &c_.faulty(span);
    std::vector<Expression const*> operands;
    for (Operand const operand : call(number).operands)
      if (operand.kind != Operand::Kind::empty) operands.push_back(checked_of(operand));

    ProperForm const* const declared = c_.forms.find(form, in_);
    if (c_.declarations_in_process > 0) c_.calls_in_declarations.push_back({&in_, form, span, declared});
    if (declared != nullptr) {
      require_typed(c_, declared->typed_from, span);
      Expression& made = c_.make(Form::form_call, span, declared->result, std::move(operands));
      place(made, in_, *declared->on, declared->cell);
      return &made;
    }
    if (auto const standard = standard_declaration_of(form, c_.program->types)) {
      Expression& made = c_.make(Form::standard_form_call, span, standard->result, std::move(operands));
      made.standard = standard->form;
      return &made;
    }
    return c_.marks_of_faulty_forms.contains(form.marks.front()) ? &c_.faulty(span) : nullptr;
  }

  // ALGOL N R7: of a form call.
  bool is_premature(OperatorForm const& form, Span span) {
    auto const found = c_.premature_calls.find(span.begin);
    if (found == c_.premature_calls.end()) return false;
    c_.judgement.illegal(
        types_in_order, span,
        fmt::format("the operator form {} is used before its declaration has given it a result type", as_text(form)),
        {{found->second, "it is declared here, and declarations are processed from left to right"}});
    return true;
  }

  // ALGOL N R15
  void report_undeclared(std::size_t number) {
    OperatorForm const form = operator_form(number);
    std::vector<Note> notes;
    if (auto note = note_on_grouping(number)) notes.push_back(std::move(*note));
    std::vector<std::string> known = standard_forms_with(form.marks.front());
    c_.forms.each(in_, {{form.marks.front()}}, [&](OperatorForm const& other) {
      if (other.marks.front() != form.marks.front()) return false;
      if (std::ranges::count(known, as_text(other)) == 0) known.push_back(as_text(other));
      return known.size() < most_shown;
    });
    if (!known.empty()) notes.push_back({{}, "those declared here with its first mark are " + joined(known)});
    c_.judgement.illegal(operator_form_declared, span_of(number),
                         fmt::format("the operator form {} has no declaration here", as_text(form)), std::move(notes));
  }

  // Two neighbouring calls, of which R4 gave one the operand that stands between them.
  struct Contest {
    std::size_t left;
    std::size_t right;
    bool is_reverse;
  };

  // R4 is to blame if the other outcome of a contest has declared operator forms, or if the call won an empty operand.
  std::optional<Note> note_on_grouping(std::size_t number) {
    FormCall const& failed = call(number);
    std::vector<Contest> contests;
    if (failed.before) contests.push_back({*failed.before, number, true});
    if (failed.after) contests.push_back({number, *failed.after, false});
    if (Operand const first = failed.operands.front(); first.kind == Operand::Kind::form_call)
      contests.push_back({first.index, number, false});
    if (Operand const last = failed.operands.back(); last.kind == Operand::Kind::form_call)
      contests.push_back({number, last.index, true});
    auto blamed = std::ranges::find_if(contests, [&](Contest contest) { return is_declared_otherwise(contest); });
    if (blamed != contests.end()) return note_on(*blamed);
    if (failed.after && failed.operands.back().kind == Operand::Kind::empty)
      return note_on({number, *failed.after, false});
    return std::nullopt;
  }

  bool is_declared_otherwise(Contest contest) {
    OperatorForm left = operator_form(contest.left);
    OperatorForm right = operator_form(contest.right);
    Type const*& won = contest.is_reverse ? right.operands.front() : left.operands.back();
    (contest.is_reverse ? left.operands.back() : right.operands.front()) = won;
    won = result_of(contest.is_reverse ? left : right);
    return won != nullptr && result_of(contest.is_reverse ? right : left) != nullptr;
  }

  // Null if the form is not declared.
  Type const* result_of(OperatorForm const& form) {
    if (auto const* declared = c_.forms.find(form, in_)) return declared->result;
    auto const standard = standard_declaration_of(form, c_.program->types);
    return standard ? standard->result : nullptr;
  }

  [[nodiscard]] Note note_on(Contest contest) const {
    ast::Element const& left = text_.run[call(contest.left).marks.back()];
    ast::Element const& right = text_.run[call(contest.right).marks.front()];
    Extent const both{std::min(call(contest.left).extent.begin, call(contest.right).extent.begin),
                      std::max(call(contest.left).extent.end, call(contest.right).extent.end)};
    Extent const shown = text_.run.size() <= most_shown ? Extent{0, text_.run.size()} : both;
    return {left.span.through(right.span),
            fmt::format("the pair ⟨{}, {}⟩ is {}, so {} forbids the other grouping, and this is: {}",
                        left.mark()->spelling, right.mark()->spelling, contest.is_reverse ? "reverse" : "natural",
                        contest.is_reverse ? "R4.1" : "R4.2",
                        shown.end - shown.begin <= most_shown ? grouped(shown) : in_outline(contest))};
  }

  [[nodiscard]] std::string in_outline(Contest contest) const {
    return fmt::format(fmt::runtime(contest.is_reverse ? "... {} (... {} ...)" : "(... {} ...) {} ..."),
                       text_.run[call(contest.left).marks.back()].mark()->spelling,
                       text_.run[call(contest.right).marks.front()].mark()->spelling);
  }

  [[nodiscard]] std::string grouped() const { return grouped({0, text_.run.size()}); }
  [[nodiscard]] std::string grouped(Extent stretch) const {
    auto const first_mark = [](FormCall const& each) { return each.marks.front(); };
    std::vector<Extent> extents;
    for (auto each = std::ranges::lower_bound(grouping_->calls, stretch.begin, {}, first_mark);
         each != grouping_->calls.end() && first_mark(*each) < stretch.end; ++each)
      extents.push_back(each->extent);
    return with_parentheses(text_, stretch, extents, c_.judgement.sources());
  }

  Checker& c_;
  ast::Expression const& text_;
  Interior const& in_;
  std::optional<Grouping> grouping_;
  std::vector<Expression const*> secondaries_;  // by place
  std::vector<Expression const*> calls_;        // by number
};

}  // namespace

Expression const& check(Checker& c, ast::Expression const& text, Interior const& in) {
  ast::Expression const& expression = with_elements_ended(c, text, in);
  c.judgement.allowance().step(expression.span);
  if (expression.run.size() == 1 && expression.run.front().mark() == nullptr)
    return check(c, expression.run.front(), in);
  return Run(c, expression, in).as_form_call();
}

std::optional<OperatorForm> check_form(Checker& c, ast::Expression const& text, Interior const& in) {
  ast::Expression const& form = with_elements_ended(c, text, in);
  auto operator_form = Run(c, form, in).as_form();
  if (!operator_form)
    for (ast::Element const& element : form.run)
      if (element.mark() != nullptr) c.marks_of_faulty_forms.insert(element.mark()->spelling);
  return operator_form;
}

PrematureCalls find_premature_calls(Checker const& c) {
  PrematureCalls premature;
  for (Checker::CallInDeclaration const& call : c.calls_in_declarations) {
    ProperForm const* const declared = c.forms.find(call.form, *call.in);
    if (declared != call.identified) premature[call.span.begin] = declared->span;
  }
  return premature;
}

}  // namespace elab::algoln
