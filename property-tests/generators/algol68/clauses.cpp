// RR 3: makes closed, conditional, case, conformity and loop clauses, and balances their branches.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// The branches of one clause. RR 3.2.1.e: one of them has the clause's sort, and the others are strong.
class Branches {
 public:
  Branches(Generator& g, Mode const* mode, Sort sort, int count)
      : g_(g), mode_(mode), sort_(sort), before_anchor_(g.choices.between(0, count - 1)) {}

  std::string next(Context const& context) {
    bool const is_anchor = before_anchor_-- == 0;
    if (sort_ == Sort::strong) return escape_or_strong(context);
    if (sort_ == Sort::exact && (is_anchor || !g_.choices.has("weak-balancing"))) return exact(g_, mode_, context).text;
    return is_anchor ? meek(g_, mode_, context).text : escape_or_strong(context);
  }

 private:
  // RR 5.4.4.1: a jump has any mode.
  std::string escape_or_strong(Context const& context) {
    if (!mode_->is_parameterless() && g_.choices.chance("jumps-from-units", 15))
      if (Phrase phrase = jump(g_, context)) return *phrase;
    return strong(g_, mode_, context).text;
  }

  Generator& g_;
  Mode const* mode_;
  Sort sort_;
  int before_anchor_;
};

bool is_brief(Generator& g) { return g.choices.chance("brief-clauses", 50); }

void add_statements(Generator& g, std::vector<std::string>& phrases, int most, Context const& context) {
  for (int count = g.choices.between(0, most); count > 0; --count) {
    phrases.push_back(g.site(context));
    phrases.back() += statement(g, context);
  }
}

// Opens a range, and gives its declarations and the statements among them.
std::vector<std::string> opened_range(Generator& g, Context& context, int most) {
  std::vector<std::string> phrases;
  context = context.range();
  std::vector<std::string> spare_tags = hide_some(g, context);
  for (int count = g.choices.between(most > 1 ? 1 : 0, most); count > 0; --count) {
    phrases.push_back(declaration(g, context, spare_tags));
    add_statements(g, phrases, 1, context);
  }
  return phrases;
}

// RR 3.2.1.b: statements that may jump to a label, which follows them or, with a count, precedes them.
void add_labelled(Generator& g, std::vector<std::string>& phrases, Context const& context) {
  std::string const label = g.new_tag("l");
  if (g.choices.chance(25)) {
    std::string const count = g.new_tag("turn");
    phrases.push_back(fill("INT # := 0", {count}));
    phrases.push_back(fill("#: #", {label, statement(g, context)}));
    phrases.push_back(conditional(g, fill("(# +:= 1) < #", {count, g.choices.between(2, 3)}), "GOTO " + label, ""));
    return;
  }
  Context before = context;
  g.declare(before, {Role::label, label});
  phrases.push_back(statement(g, before));
  add_statements(g, phrases, 2, before);
  phrases.push_back(fill("#: #", {label, statement(g, context)}));
}

// RR 3.2
std::string serial_clause(Generator& g, Mode const* mode, Sort sort, Context context, int most_declarations) {
  bool const is_void = mode->is(Kind::void_);
  std::vector<std::string> phrases = opened_range(g, context, context.fuel > 0 ? most_declarations : 0);
  if (context.fuel > 0 && g.choices.chance("jumps", 25)) add_labelled(g, phrases, context);
  if (is_void) add_statements(g, phrases, 1, context);
  if (context.fuel <= 0 || !g.choices.chance("completers", 20)) {
    phrases.push_back(is_void ? statement(g, context) : Branches(g, mode, sort, 1).next(context));
    return listed(phrases, ";");
  }
  Branches branches(g, mode, sort, 2);
  std::string const label = g.new_tag("l");
  phrases.push_back(conditional(g, meek(g, g.modes.boolean(), context.inside()).text, "GOTO " + label, ""));
  phrases.push_back(fill("# EXIT\n#: #", {branches.next(context), label, branches.next(context)}));
  return listed(phrases, ";");
}

// RR 3.4.1.c: what an enquiry declares holds in all the branches.
std::string enquiry(Generator& g, Mode const* mode, Context& context, int scope = -1) {
  std::vector<std::string> phrases;
  if (context.fuel > 1 && g.choices.chance(20))
    phrases = opened_range(g, context, 1);
  else
    context = context.inside();
  phrases.push_back(meek(g, mode, context.yielding(scope < 0 ? context.depth : scope, true)).text);
  return listed(phrases, ";");
}

std::string branch(Generator& g, Mode const* mode, Branches& branches, Context const& context) {
  if (mode->is(Kind::void_)) return serial_clause(g, mode, Sort::strong, context, 1);
  return branches.next(context);
}

std::string conditional_clause(Generator& g, Mode const* mode, Sort sort, Context context) {
  std::string const first = enquiry(g, g.modes.boolean(), context);
  if (!mode->is(Kind::void_) && g.choices.chance("skips", 10)) {
    std::string const taken = Branches(g, mode, sort, 1).next(context);
    return conditional(g, fill("#; FALSE", {first}), "SKIP", taken);
  }
  bool const has_again = g.choices.chance(20);
  Branches branches(g, mode, sort, has_again ? 3 : 2);
  std::string const in = branch(g, mode, branches, context);
  if (!has_again) {
    bool const has_out = !mode->is(Kind::void_) || g.choices.chance(50);
    return conditional(g, first, in, has_out ? branch(g, mode, branches, context) : "");
  }
  context.fuel += 1;
  std::string const second = enquiry(g, g.modes.boolean(), context);
  Pieces const parts{first, in, second, branch(g, mode, branches, context), branch(g, mode, branches, context)};
  return fill(is_brief(g) ? "( #\n| #\n|: #\n| #\n| #\n)" : "IF #\nTHEN #\nELIF #\nTHEN #\nELSE #\nFI", parts);
}

std::string case_text(Generator& g, std::string const& enquiry, std::vector<std::string> const& in,
                      std::string const& out) {
  if (out.empty()) return fill(is_brief(g) ? "( #\n| #\n)" : "CASE #\nIN #\nESAC", {enquiry, listed(in)});
  return fill(is_brief(g) ? "( #\n| #\n| #\n)" : "CASE #\nIN #\nOUT #\nESAC", {enquiry, listed(in), out});
}

std::string case_clause(Generator& g, Mode const* mode, Sort sort, Context context) {
  int const count = g.choices.between(g.choices.has("single-unit-case") ? 1 : 2, 3);
  context = context.inside();
  std::string const index = within(g, {0, count + 2}, context).text;
  Branches branches(g, mode, sort, count + 1);
  std::vector<std::string> in;
  while (std::ssize(in) < count) in.push_back(branches.next(context));
  // In the brief style this would be a conditional-clause.
  if (count == 1) return fill("CASE #\nIN #\nOUT #\nESAC", {index, in[0], branches.next(context)});
  if (!g.choices.chance(15)) return case_text(g, index, in, branches.next(context));
  return fill("CASE #\nIN #\nOUSE #\nIN #,\n  #\nOUT #\nESAC",
              {index, listed(in), within(g, {1, 3}, context), strong(g, mode, context), strong(g, mode, context),
               branches.next(context)});
}

// RR 3.4.1.h. No two specifications share a mood, for it is not defined which would be chosen.
std::string conformity_clause(Generator& g, Mode const* mode, Sort sort, Context context) {
  Mode const* const united = favourite_mode(g, Kind::union_);
  if (united == nullptr) return conditional_clause(g, mode, sort, context);
  int const scope = g.choices.chance(50) ? context.scope : context.depth;
  std::string const subject = enquiry(g, united, context, scope);
  std::vector<Mode const*> specified = united->parts;
  g.choices.shuffle(specified);
  if (specified.size() > 2 && g.choices.chance("united-specifications", 40)) {
    Mode pair{.kind = Kind::union_, .parts = {specified.end() - 2, specified.end()}};
    std::ranges::sort(pair.parts, {}, &Mode::key);
    specified.pop_back();
    specified.back() = g.modes.compose(pair);
  }
  bool const is_whole = g.choices.chance("whole-union-specification", 20);
  if (is_whole) specified = {united};
  bool const has_out = !is_whole && g.choices.chance(50);
  if (has_out) specified.erase(specified.begin());

  Branches branches(g, mode, sort, static_cast<int>(specified.size()) + (has_out ? 1 : 0));
  std::vector<std::string> in;
  for (Mode const* const mood : specified) {
    Context inner = context.range();
    inner.fuel = context.fuel;
    // Algol 68 Genie takes bounds in no other formal declarer.
    bool const has_bounds = mood->is(Kind::rows) && mood->bounds.size() == 1 && g.choices.chance("formal-bounds", 80);
    std::string specification =
        has_bounds ? fill("[1 : #] #", {mood->bounds[0].length, declarer(g, mood->tail(), Victal::formal, context)})
                   : declarer(g, mood, Victal::formal, context);
    if (!mood->is(Kind::void_) && g.choices.chance(85))
      specification += " " + g.declare(inner, {Role::identifier, g.new_tag("m"), mood, 0, scope})->name;
    bool const shows = mode->is(Kind::void_) && inner.is_free() && inner.nest != context.nest && g.choices.chance(50);
    in.push_back(fill("(#):\n  #", {specification, shows ? show(g, *inner.nest, inner) : branches.next(inner)}));
  }
  return case_text(g, subject, in, has_out ? branches.next(context) : "");
}

// RR 5.2.2: a name is followed once it is known not to be nil.
std::string guarded_clause(Generator& g, Mode const* mode, Sort sort, Context context) {
  Mode const* const name = favourite_mode(g, Kind::reference);
  if (name == nullptr || !name->may_be_nil()) return conditional_clause(g, mode, sort, context);
  context = context.range();
  std::string const tag = g.new_tag("n");
  std::string const test = fill(
      "#1 #2 = #3;\n#2 #4 NIL",
      {declarer(g, name, Victal::formal, context), tag, strong(g, name, context), g.choices.one_of({"ISNT", ":/=:"})});
  Context in = context;
  g.declare(in, {Role::identifier, tag, name, 0, context.scope, false, true});
  Branches branches(g, mode, sort, 2);
  std::string const followed = branch(g, mode, branches, in);
  return conditional(g, test, followed, branch(g, mode, branches, context));
}

std::string closed_clause(Generator& g, Mode const* mode, Sort sort, Context context) {
  std::string const clause = serial_clause(g, mode, sort, context, 2);
  return fill(is_brief(g) ? "(#)" : "BEGIN\n  #\nEND", {clause});
}

struct ClauseWay {
  std::string_view feature;
  int weight;
  std::string (*make)(Generator&, Mode const*, Sort, Context);
};

constexpr ClauseWay clause_ways[] = {{"", 7, closed_clause},
                                     {"", 7, conditional_clause},
                                     {"", 3, case_clause},
                                     {"unions", 8, conformity_clause},
                                     {"recursive-modes", 6, guarded_clause}};

}  // namespace

Unit enclosed_clause(Generator& g, Mode const* mode, Sort sort, Context const& context) {
  Context const outer = context.yielding(std::min(context.scope, context.depth), context.is_ascribed);
  return {g.choices.way(clause_ways).make(g, mode, sort, outer), level::primary, sort == Sort::exact};
}

std::string conditional(Generator& g, std::string const& enquiry, std::string const& in, std::string const& out) {
  if (out.empty()) return fill(is_brief(g) ? "( #\n| #\n)" : "IF #\nTHEN #\nFI", {enquiry, in});
  return fill(is_brief(g) ? "( #\n| #\n| #\n)" : "IF #\nTHEN #\nELSE #\nFI", {enquiry, in, out});
}

// RR 3.5: at most four turns.
std::string loop_clause(Generator& g, Context const& context) {
  Context inner = context.range();
  std::string head;
  if (g.choices.chance(80))
    head = "FOR " + g.declare(inner, {Role::identifier, g.new_tag("i"), g.modes.integral()})->name + " ";
  Context const aside = context.operand();
  if (g.choices.chance("downto", 30))
    head +=
        fill("FROM # BY # DOWNTO #", {within(g, {1, 3}, aside), within(g, {1, 2}, aside), within(g, {0, 3}, aside)});
  else if (g.choices.chance(25))
    head += fill("FROM # BY # TO #", {within(g, {1, 3}, aside), within(g, {-2, 2}, aside), within(g, {0, 2}, aside)});
  else if (g.choices.chance(40))
    head += fill("FROM # TO #", {within(g, {0, 2}, aside), within(g, {1, 3}, aside)});
  else
    head += fill("TO #", {within(g, {1, 3}, aside)});
  if (g.choices.chance(30)) {
    inner.fuel += 1;
    head = fill("#\nWHILE #", {head, enquiry(g, g.modes.boolean(), inner)});
  }
  inner.fuel += 1;
  if (g.choices.chance("until", 30))
    return fill("#\nDO #\nUNTIL #\nOD",
                {head, statement(g, inner.range()), meek(g, g.modes.boolean(), inner.range().operand())});
  return fill("#\nDO #\nOD", {head, serial_clause(g, g.modes.plain(Kind::void_), Sort::strong, inner, 1)});
}

}  // namespace elab::property_tests::algol68
