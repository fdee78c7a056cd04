// Units and statements that need one of a profile's extensions, each under the name that the profile gives it.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// Bits stay below 1024, as they do in the standard formulas.
constexpr Form library_boolean_forms[] = {
    {"conditional-functions", 10, "(# ANDTH'ANDF'OREL'ORF #)", "tt", 12},
    {"exclusive-or", 5, "# XOR #", "tt", 3},
    {"not-equal-symbols", 3, "# ~='^= #", "ii", 4},
    {"not-equal-symbols", 2, "# ~='^= #", "ss", 4},
    {"character-routines", 8, "isalnum'isalpha'iscntrl'isdigit'isgraph'islower (REPR (# MOD 127 + 1))", "I", 12},
    {"character-routines", 8, "isprint'ispunct'isspace'isupper'isxdigit (REPR (# MOD 127 + 1))", "I", 12},
    {"bits-operators", 4, "# <'> #", "bb", 5, 1, "long-bits-operations"},
    {"number-enquiries", 5, "l minreal'infinity'minusinfinity <'> #", "r", 5},
    {"number-enquiries", 3, "# <='= l max bits", "b", 4},
    {"number-enquiries", 2, "compllengths'complshorths'mpradix > # MOD 4", "I", 5},
    {"lengthening", 5, "# <'='> #", "iI", 4}};

constexpr Form library_integral_forms[] = {
    {"real-exponents", 6, "ENTIER ((ABS # MOD L 9 + L 1) ** (# MOD L 9 / L 4) + L 0.4321)", "ii", 10},
    {"real-exponents", 4, "ENTIER ((ABS # MOD L 9 + L 0.5) ** L 1.5 + L 0.4321)", "i", 10},
    {"lengthening", 6, "(# +'* ABS #) MOD L 997", "iI", 7}};

constexpr Form library_unsized_integral_forms[] = {
    {"string-routines", 6, "(INT k := 0; string in string (#, k, \"ab\" + # + \"cd\"); k)", "cs", 12},
    {"string-routines", 6, "(INT k := 0; last char in string (#, k, \"ab\" + #); k)", "cs", 12},
    {"string-routines", 3, "(L BYTES y := #; y +:= #; ABS (5 ELEM y))", "yy", 12},
    {"flexible-for-fixed", 6, "(STRING w := #; ((REF [] CHAR r) INT: UPB r - LWB r) (w))", "s", 12},
    {"evaluate", 10, "(INT u = #, v = #; ABS evaluate (\"u +'-'* v >'<'= 9\")[1])", "II", 12},
    {"program-environment", 3, "UPB getenv (\"no such variable \" + #)", "c", 10},
    {"program-environment", 3, "UPB strerror (# MOD 9 + 1)", "I", 10},
    {"program-environment", 3, "UPB argv (# MOD 3 + 9) + SIGN argc + SIGN UPB program idf", "I", 6}};

constexpr Form library_bits_forms[] = {
    {"exclusive-or", 8, "# XOR #", "bb", 3},
    {"bits-operators", 6, "(l bits width - # MOD 9) SET'CLEAR #", "Ib", 7, 1, "long-bits-operations"},
    {"bits-operators", 6, "# ROL'ROR (# MOD 7) AND L 8r1777", "bI", 3, 1, "long-bits-operations"},
    {"bits-operators", 6, "# +'* # AND L 8r1777", "bb", 3},
    {"bits-operators", 4, "(# OR L 8r1000) - (# AND L 8r777)", "bb", 6},
    {"bits-operators", 4, "# OVER (# OR L 2r1)", "bb", 7},
    {"bits-operators", 4, "# MOD (# OR L 2r1)", "bb", 7, 0, "bits-remainders"}};

constexpr Form library_character_forms[] = {{"character-routines", 10, "to lower (toupper'tolower (#))", "c", 12},
                                            {"string-routines", 8, "(# MOD 3 + 1) ELEM (\"abc\" + #)", "Is", 7},
                                            {"string-routines", 5, "(# MOD 6 + 1) ELEM (# + #)", "Iyy", 7}};

constexpr Form library_string_forms[] = {
    {"string-routines", 10, "(SORT [] STRING (#, #, \"dd\"))[# MOD 3 + 1]", "ssI", 12}};

std::optional<Unit> library_formula(Generator& g, Mode const* mode, Context const& context) {
  auto const any = [](Form const&) { return true; };
  Choices& choices = g.choices;
  int size = mode->size;
  Form const* form = nullptr;
  if (mode->is(Kind::boolean)) {
    size = some_size(g);
    form = choices.some_way(library_boolean_forms, any);
  } else if (mode->is(Kind::integral)) {
    if (choices.chance(50)) return digits_of_function(g, mode, context);
    form = size == 0 && choices.chance(70) ? choices.some_way(library_unsized_integral_forms, any)
                                           : choices.some_way(library_integral_forms, any);
  } else if (mode->is(Kind::bits)) {
    form = choices.some_way(library_bits_forms, any);
  } else if (mode->is(Kind::character)) {
    form = choices.some_way(library_character_forms, any);
  } else if (mode->is_string()) {
    form = choices.some_way(library_string_forms, any);
  }
  return form == nullptr ? std::nullopt : formula_by(g, *form, mode, size, context);
}

std::optional<Unit> elems(Generator& g, Context const& context) {
  Mode const* const rows = favourite_mode(g, Kind::rows);
  if (rows == nullptr) return {};
  return formula_on_rows(g, "ELEMS", rows, context);
}

// A row, or its name, as a rearrangement of another.
std::optional<Unit> rearranged(Generator& g, Mode const* mode, Context const& context) {
  bool const is_name = mode->is(Kind::reference);
  Mode const* const rows = is_name ? mode->tail() : mode;
  if (!rows->is(Kind::rows) || rows->is_flexible || rows->bounds.size() > 2) return {};
  auto const from = [&](std::string const& op, std::vector<Bounds> bounds) {
    Mode const* const other = g.modes.rows(rows->tail(), std::move(bounds));
    return Unit{fill("(# (#))", {op, exact(g, is_name ? g.modes.reference_to(other) : other, context.aside())})};
  };
  Bounds const first = rows->bounds.front();
  Bounds const last = rows->bounds.back();
  if (rows->bounds.size() == 1) {
    int const k = g.choices.between(-1, 1);
    int const side = first.length + std::abs(k);
    if (first.lower != 1 || first.length == 0 || side * rows->weight > 30) return {};
    return from(k == 0 ? "DIAG" : fill("# DIAG", {k}), {{1, side}, {1, side}});
  }
  if (first.length == 1 && last.lower == 1) return from(fill("# ROW", {first.lower}), {last});
  if (last.length == 1 && first.lower == 1) return from(fill("# COL", {last.lower}), {first});
  return from("TRNSP", {last, first});
}

// A routine with one parameter more, which is given now.
std::optional<Unit> partial_call(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is(Kind::procedure) || mode->is_parameterless()) return {};
  Mode longer{.kind = Kind::procedure, .parts = mode->parts};
  std::size_t const place = g.choices.index(mode->parts.size());
  Mode const* const given = plain_mode(g);
  longer.parts.insert(longer.parts.begin() + static_cast<std::ptrdiff_t>(place), given);
  return Unit{fill("# (###)",
                   {coercend(g, g.modes.compose(longer), context.aside()).at(level::primary), std::string(place, ','),
                    strong(g, given, context.aside()), std::string(mode->parts.size() - 1 - place, ',')})};
}

// No piece matches an empty string, whose place would be disputed.
std::string regular_expression(Generator& g) {
  std::string text(g.choices.one_of({"", "", "", "^"}));
  for (int count = g.choices.between(1, 2); count > 0; --count)
    text.append(g.choices.one_of({"a", "b", ".", "[a-d]", "[^a]", "[c-h]"}))
        .append(g.choices.one_of({"", "", "+", "{2}", "{1,2}"}));
  return '"' + text.append(g.choices.one_of({"", "", "", "$", "|h"})) + '"';
}

Phrase match(Generator& g, Context const& context) {
  std::string const subject = fill("\"ab\" + #", {meek(g, g.modes.string(), context.operand()).at(7)});
  if (g.choices.chance(40))
    return fill("(STRING w := #;\n print (whole (sub in string (#, #, w), 0));\n print ((w, newline)))",
                {subject, regular_expression(g), coercend(g, g.modes.plain(Kind::character), context.operand())});
  return fill(
      "(INT first := 0, last := 0;\n print (whole (grep in # (#, #, first, last), 0));\n"
      " print ((first, last, newline)))",
      {g.choices.one_of({"string", "substring"}), regular_expression(g), subject});
}

Phrase assertion(Generator& g, Context const& context) {
  return fill("(BOOL t = #;\n (t | ASSERT (t) | ASSERT (NOT t)))", {strong(g, g.modes.boolean(), context.operand())});
}

Phrase seeded_random_numbers(Generator& g, Context const& context) {
  return fill("(first random (#);\n TO # DO print ((ENTIER (# * 1000), newline)) OD)",
              {within(g, {1, 900}, context), g.choices.between(1, 3), g.choices.one_of({"random", "next random"})});
}

// A collection must change nothing, and no clock or count may go back.
Phrase resource_enquiry(Generator& g, Context const& context) {
  std::string_view const enquiry =
      g.choices.one_of({"clock", "seconds", "collections", "garbage", "collect seconds", "UPB utc time"});
  return fill("(REAL before = #1;\n #2;\n #3;\n print ((#1 >= before, newline)))",
              {enquiry, g.choices.one_of({"sweep heap", "preemptive gc", "sleep (0)"}), statement(g, context.range())});
}

Phrase evaluation(Generator& g, Context const& context) {
  Mode const* const mode = mode_for(g, g.choices.one_of({"I", "t", "c", "s"}).front(), 0);
  return fill("(#1 x = #2;\n print ((evaluate (\"#3\"), newline)))",
              {declarer(g, mode, Victal::formal, context), strong(g, mode, context.operand()),
               g.choices.one_of({"x", "x = x", "x /= x"})});
}

// The rows that a program happens to want seldom have the bounds that the pseudo-operators yield.
Phrase shown_rearrangement(Generator& g, Context const& context) {
  std::vector<Bounds> bounds{{1, g.choices.between(1, 2)}};
  if (g.choices.chance(65)) bounds.push_back({1, g.choices.between(1, 3)});
  Mode const* const rows = g.modes.rows(plain_mode(g), bounds);
  Mode const* const mode = g.choices.chance(40) ? g.modes.reference_to(rows) : rows;
  Context const inner = context.range();
  std::optional<Unit> const unit = rearranged(g, mode, inner.yielding(context.depth, false));
  if (!unit) return {};
  std::string const tag = g.new_tag("c");
  return fill("(# # = #;\n #)", {declarer(g, mode, Victal::formal, inner), tag, *unit, show(g, {tag}, mode, inner)});
}

constexpr StatementWay library_statement_ways[] = {{"regular-expressions", 10, match},
                                                   {"assertions", 5, assertion},
                                                   {"tausworthe-random", 5, seeded_random_numbers},
                                                   {"resource-enquiries", 8, resource_enquiry},
                                                   {"evaluate", 5, evaluation},
                                                   {"pseudo-operators", 6, shown_rearrangement}};

}  // namespace

std::optional<Unit> extended_coercend(Generator& g, Mode const* mode, Context const& context) {
  if (g.choices.has("pseudo-operators"))
    if (std::optional<Unit> unit = rearranged(g, mode, context)) return unit;
  if (g.choices.has("partial-parametrization"))
    if (std::optional<Unit> unit = partial_call(g, mode, context)) return unit;
  if (mode == g.modes.integral() && g.choices.chance("elems", 15)) return elems(g, context);
  if (mode == g.modes.integral() && g.choices.chance("operators-not-hidden", 10))
    return redefined_formula(g, mode, context);
  return library_formula(g, mode, context);
}

Phrase extended_statement(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  StatementWay const* const way = g.choices.some_way(library_statement_ways, [](StatementWay const&) { return true; });
  return way == nullptr ? Phrase() : way->make(g, context);
}

}  // namespace elab::property_tests::algol68
