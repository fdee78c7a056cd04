// RR 10.2.3: makes formulas with the operators of the standard prelude.
// Values stay small, so that nothing overflows, and reals stay multiples of a quarter, so that nothing is rounded.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr Form integral_forms[] = {
    {"", 10, "(# + #) MOD'%* L 997", "ii", 7},
    {"", 6, "ABS # - ABS #", "ii", 6},
    {"", 6, "# * # MOD'%* L 991", "ii", 7},
    {"", 4, "# + L 3", "i", 6},
    {"", 4, "# OVER'% (ABS # + L 1)", "ii", 7},
    {"", 2, "# OVER'% - L 3", "i", 7},
    {"negative-modulus", 3, "# MOD'%* - L 7", "i", 7},
    {"", 3, "-'+'ABS #", "i", 10},
    {"", 2, "(# MOD L 7 + L 1) **'^'UP (# MOD 4)", "iI", 8, 1, "long-powers"},
    {"zero-powers", 2, "(# MOD L 3 - L 1) **'^'UP (# MOD 3)", "iI", 8, 1, "long-powers"},
    {"enquiries", 3, "l max int - (l max int - ABS #)", "i", 6},
    {"reals", 3, "ENTIER (# + L 0.125)", "r", 10},
    {"reals", 3, "ROUND (# + L 0.125)", "r", 10},
    {"functions", 2, "ROUND l sqrt ((# MOD L 30) ** 2)", "i", 10, 1, "long-powers"},
    {"functions", 1, "ROUND l exp (l ln (ABS # + L 1))", "i", 10},
    {"functions", 1, "ROUND (l arctan (l tan (# MOD L 2)) + l arccos (l cos (L 2)) + l arcsin (l sin (L 1)))", "i", 10},
    {"complex-numbers", 2, "ROUND ABS ((# MOD L 9) * (L 3 I'+* L 4))", "i", 10},
    {"complex-numbers", 1, "ROUND (ARG (L 0 I (ABS # + L 1)) / l pi * L 2)", "i", 10},
    {"bits", 3, "ABS #", "b", 10},
    {"long-modes", 4, "LENG #", "<", 10},
    {"long-modes", 4, "SHORTEN #", ">", 10}};

// These are for LONG INT, which is taken to reach 10 ** 18.
constexpr Form long_integral_forms[] = {{"", 5, "(# * L 1000000007 * L 65521 + #) MOD L 997", "ii", 7},
                                        {"", 5, "# * L 99999999977 OVER L 100000000003", "i", 7},
                                        {"", 3, "(L 10 ** 15 - #) OVER L 10 ** 13", "i", 7, 1, "long-powers"}};

constexpr Form unsized_integral_forms[] = {{"", 3, "SIGN #", "i", 10},
                                           {"reals", 2, "SIGN #", "r", 10, 2, "longest-signs"},
                                           {"", 3, "ABS #", "t", 10},
                                           {"", 2, "ABS (# = #)", "cc", 10},
                                           {"strings", 3, "UPB'LWB (#)", "s", 10}};

constexpr Form real_forms[] = {{"", 6, "ABS # - ABS #", "rr", 6},
                               {"", 6, "# +'- L 1.25", "r", 6},
                               {"", 4, "(# MOD L 9) +'- #", "ir", 6},
                               {"", 4, "# +'- # MOD L 9", "ri", 6},
                               {"", 4, "# / L 4", "i", 7},
                               {"", 3, "# * L 2.0 / L 2", "r", 7},
                               {"", 3, "# * (# MOD L 3 - L 1)", "ri", 7},
                               {"", 3, "-'+'ABS #", "r", 10},
                               {"", 2, "L 0.5 ** (# MOD 5 - 2)", "I", 8},
                               {"complex-numbers", 4, "RE'IM #", "z", 10},
                               {"long-modes", 4, "LENG #", "<", 10},
                               {"long-modes", 4, "SHORTEN #", ">", 10}};

constexpr Form complex_forms[] = {{"", 6, "# I'+* #", "rr", 9},
                                  {"", 3, "# I'+* #", "ii", 9},
                                  {"", 2, "# I'+* #", "ir", 9},
                                  {"", 2, "# I'+* #", "ri", 9},
                                  {"", 4, "# +'- L 1 I L 2", "z", 6},
                                  {"", 4, "# *'/ L 0 I L 1", "z", 7},
                                  {"", 3, "# +'- L 1'0.5", "z", 6},
                                  {"", 3, "L 1'0.5 +'- #", "z", 6},
                                  {"", 2, "(L 1 I L 1) ** (# MOD 6 - 1)", "I", 8},
                                  {"", 4, "-'+'CONJ #", "z", 10},
                                  {"long-modes", 3, "LENG #", "<", 10},
                                  {"long-modes", 3, "SHORTEN #", ">", 10}};

constexpr Form bits_forms[] = {
    {"", 6, "# AND'& #", "bb", 3},
    {"", 6, "# OR #", "bb", 2},
    {"", 4, "NOT # AND L 16r3ff", "b", 3},
    {"", 4, "# SHL'UP'SHR'DOWN (# MOD 7 - 3) AND L 8r1777", "bI", 3, 1, "long-bits-operations"},
    {"", 4, "BIN ABS #", "i", 10},
    {"packing", 3, "l bits pack ((#, #, TRUE))", "tt", 12, 1, "long-bits-operations"},
    {"long-modes", 3, "LENG #", "<", 10},
    {"long-modes", 3, "SHORTEN #", ">", 10}};

constexpr Form boolean_forms[] = {{"", 10, "# <'<='>'>='LT'LE'GT'GE #", "ii", 5},
                                  {"", 5, "# ='/='EQ'NE #", "ii", 4},
                                  {"", 5, "ODD #", "i", 10},
                                  {"", 4, "NOT #", "t", 10},
                                  {"", 4, "# AND'& #", "tt", 3},
                                  {"", 4, "# OR #", "tt", 2},
                                  {"", 2, "# ='/= #", "tt", 4},
                                  {"", 3, "# <'<='>'>='='/= #", "cc", 4},
                                  {"reals", 3, "# <'<='>'>='='/= #", "rr", 4},
                                  {"reals", 2, "# <'<='>'>='='/= #", "ri", 4},
                                  {"reals", 2, "# <'<='>'>='='/= #", "ir", 4},
                                  {"complex-numbers", 2, "# ='/= #", "zz", 4},
                                  {"complex-numbers", 1, "# ='/= #", "zi", 4},
                                  {"complex-numbers", 1, "# ='/= #", "rz", 4},
                                  {"strings", 4, "# <'<='>'>='='/= #", "ss", 4},
                                  {"strings", 2, "# <'<='>'>='='/= #", "sc", 4},
                                  {"strings", 2, "# <'<='>'>='='/= #", "cs", 4},
                                  {"strings", 2, "char in string (#, LOC INT, #)", "cs", 12},
                                  {"bits", 3, "# <='>='='/= #", "bb", 4},
                                  {"bits", 3, "(l bits width - # MOD 9) ELEM #", "Ib", 7, 1, "long-bits-operations"},
                                  {"widened-bits", 3, "[] BOOL (#)[ l bits width - # MOD 9]", "bI", 12},
                                  {"bytes", 2, "# <'<='>'>='='/= #", "yy", 4}};

// RR 10.2.1, 10.3.2.1.m to o. What they yield is the same for any sizes that an implementation is likely to choose.
constexpr Form enquiry_forms[] = {{"", 4, "l max int >'<'= #", "i", 4},
                                  {"", 4, "# <'> l max real", "r", 5},
                                  {"", 4, "L 1 +'- l small real <'> L 1", "", 5},
                                  {"", 4, "intlengths'intshorths'reallengths'realshorths >'<= - ABS #", "I", 5},
                                  {"", 4, "bitslengths'bitsshorths'byteslengths'bytesshorths >'<= - ABS #", "I", 5},
                                  {"", 3, "l intwidth'realwidth'expwidth >'<= # MOD 2", "I", 5},
                                  {"", 3, "max abs char >='< ABS #", "c", 5},
                                  {"", 3, "blank'flip'flop'errorchar'nullcharacter ='/= #", "c", 4},
                                  {"bytes", 3, "l bytes width ELEM # ='/= null character", "y", 4}};

constexpr Form character_forms[] = {{"", 4, "REPR ABS #", "c", 10},
                                    {"", 6, "\"abcdef\"[# MOD 6 + 1]", "I", 12},
                                    {"bytes", 4, "(# MOD 3 + 1) ELEM #", "Iy", 7},
                                    {"widened-bits", 2, "[] CHAR (#)[# MOD 3 + 1]", "yI", 12}};

constexpr Form string_forms[] = {
    {"", 6, "# + \"xy\"", "s", 6},     {"", 2, "# + #", "ss", 6},
    {"", 4, "# + #", "sc", 6},         {"", 4, "# + #", "cs", 6},
    {"", 3, "# + #", "cc", 6},         {"", 3, "(# MOD 3) * #", "Ic", 7},
    {"", 2, "# * (# MOD 3)", "sI", 7}, {"negative-repetition", 3, "(# MOD 3 - 1) * #", "Is", 7}};

constexpr Form bytes_forms[] = {{"", 1, "l bytes pack (# + # + \"z\")", "cc", 12},
                                {"long-modes", 1, "LENG #", "<", 10},
                                {"shortened-bytes", 1, "SHORTEN #", ">", 10}};

Form const* form_for(Generator& g, Mode const* mode, int& size) {
  Choices& choices = g.choices;
  if (mode->is_complex()) return &choices.way(complex_forms);
  if (mode->is_string()) return &choices.way(string_forms);
  switch (mode->kind) {
    case Kind::integral:
      if (size > 0 && choices.chance("large-integers", 30)) return &choices.way(long_integral_forms);
      if (size > 0 || !choices.chance(15)) return &choices.way(integral_forms);
      size = some_size(g);
      return &choices.way(unsized_integral_forms);
    case Kind::real: return &choices.way(real_forms);
    case Kind::bits: return &choices.way(bits_forms);
    case Kind::bytes: return &choices.way(bytes_forms);
    case Kind::boolean:
      size = some_size(g);
      return choices.chance("enquiries", 30) ? &choices.way(enquiry_forms) : &choices.way(boolean_forms);
    case Kind::character: return &choices.way(character_forms);
    default: return nullptr;
  }
}

// RR 10.2.3.1
std::optional<Unit> bound_enquiry(Generator& g, Context const& context) {
  Mode const* const rows = favourite_mode(g, Kind::rows);
  if (rows == nullptr) return {};
  return formula_on_rows(g, g.choices.one_of({"LWB", "UPB"}), rows, context);
}

// RR 5.2.2. Names of rows are left out, for it is not defined whether a slice makes a new one (5.3.2.2).
std::optional<Unit> identity_relation(Generator& g, Context const& context) {
  Mode const* referent = favourite_mode(g);
  if (referent->is(Kind::reference)) referent = referent->tail();
  if (referent->is(Kind::rows)) return {};
  Mode const* const name = g.modes.reference_to(referent);
  Pieces const parts{exact(g, name, context.operand()).at(level::tertiary),
                     (g.choices.has("weak-balancing") ? strong : exact)(g, name, context.operand()).at(level::tertiary),
                     g.choices.one_of({"IS", "ISNT", ":=:", ":/=:"})};
  return Unit{fill(g.choices.chance(50) ? "#1 #3 #2" : "#2 #3 #1", parts), level::unit};
}

}  // namespace

bool may_be_negative(Generator& g, Mode const* mode) {
  return !mode->is(Kind::integral) || mode->size == 0 || g.choices.has("negative-long-integers");
}

Unit dyadic(Unit const& left, std::string_view op, int priority, Unit const& right) {
  return {fill("# #\n  #", {left.at(priority), op, right.at(priority + 1)}), priority};
}

Unit monadic(std::string_view op, Unit const& operand) {
  return {fill("# #", {op, operand.at(level::monadic)}), level::monadic};
}

Unit within(Generator& g, Bounds bounds, Context const& context) {
  if (context.fuel <= 0 || g.choices.chance(50)) return integer(g.choices.between(bounds.lower, bounds.upper()));
  Unit const offset =
      dyadic(meek(g, g.modes.integral(), context.operand().at_most(1)), "MOD", 7, integer(bounds.length));
  return bounds.lower == 0 ? offset : dyadic(offset, "+", 6, integer(bounds.lower));
}

Unit formula_on_rows(Generator& g, std::string_view op, Mode const* rows, Context const& context) {
  Unit const row = coercend(g, rows, context.operand());
  if (g.choices.chance(50)) return monadic(op, row);
  return dyadic(within(g, {1, static_cast<int>(rows->bounds.size())}, context), op, 8, row);
}

std::optional<Unit> standard_formula(Generator& g, Mode const* mode, Context const& context) {
  if (mode == g.modes.integral() && g.choices.chance(15)) return bound_enquiry(g, context);
  if (mode->is(Kind::boolean) && g.choices.chance("identity-relations", 25)) return identity_relation(g, context);
  if (mode->is(Kind::integral) && g.choices.chance("functions", 15)) return digits_of_function(g, mode, context);
  int size = mode->size;
  Form const* const form = form_for(g, mode, size);
  return form == nullptr ? std::nullopt : formula_by(g, *form, mode, size, context);
}

}  // namespace elab::property_tests::algol68
