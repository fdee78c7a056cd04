// The ways to break each rule. Calls are in brackets, for the program may have given any mark other priorities.
#include "property-tests/generators/algoln/faults.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "property-tests/generators/layout.hpp"

namespace elab::property_tests::algoln {
namespace {

// In the pattern #1 is a whole number above 0, and #2 a plain value that is no real.
struct Way {
  std::string_view rule;
  std::string_view needs;
  std::string_view pattern;
};

constexpr std::string_view a_mark = "mark-declarations";
constexpr std::string_view marks = "mark-declarations several-marks";
constexpr std::string_view a_form = "form-declarations procedures";
constexpr std::string_view a_new_form = "mark-declarations priority-lists form-declarations procedures";

constexpr Way near_misses[] = {
    {"algoln.syllable", "", "print $01#12"},
    {"algoln.syllable", "", "print #1."},
    {"algoln.syllable", "", R"(print "\q")"},
    {"algoln.syllables-side-by-side", "", "print #1 #1"},
    {"algoln.syllables-side-by-side", "", R"(begin let z be "a"; print (z "b") end)"},
    {"algoln.block-syntax", "", "begin print #1; end"},
    {"algoln.block-syntax", "", "begin print #1; let z be #2; z end"},
    {"algoln.expression-syntax", "", "print (#1, #2)"},
    {"algoln.expression-syntax", "real-modifiers", "real [0 : #1]"},
    {"algoln.mark-declared-twice", marks, "begin let 'z' operate; let 'z' operate after right; #1 end"},
    {"algoln.mark-declared-twice", "mark-declarations redeclared-marks",
     "begin let + operate before left after right; let + operate before left after right; #1 + 1 end"},
    {"algoln.mark-undeclared", "", "print (#1 +- 1)"},
    {"algoln.mark-undeclared", "mark-declarations priority-lists",
     "begin let 'z' operate before 'y' left after right; #1 end"},
    {"algoln.mark-undeclared", a_mark, "begin begin let 'z' operate before left after right; #2 end; 'z' #1 end"},
    {"algoln.only-mark-not-independent", "", "(true do print #1)"},
    {"algoln.only-mark-not-independent", "", "(while #2)"},
    {"algoln.only-mark-not-independent", "mark-declarations several-marks redeclared-marks",
     "begin let - operate before left; print (- #1) end"},
    {"algoln.marks-unmatched", "", "(if true then print #1)"},
    {"algoln.marks-unmatched", "", "(true then #1 else 0)"},
    {"algoln.marks-unmatched", "mark-declarations several-marks redeclared-marks",
     "begin let else operate; if true then #1 else 0 end"},
    {"algoln.variable-declared-twice", "", "begin let z be #1; let z be #2; z end"},
    {"algoln.donor-variable-twice", "procedures", "procedure (real, #2) real by ((z, z) #1)"},
    {"algoln.variable-undeclared", "", "begin begin let zed be #2; zed end; zed end"},
    {"algoln.variable-undeclared", "procedures", "procedure (real, z) real by ((z, y) #1)"},
    {"algoln.variable-undeclared", "jumps", "begin z: print z end"},
    {"algoln.type-not-yet-defined", "", "begin let y be z; let z be #2; y end"},
    {"algoln.type-not-yet-defined", "", "begin let z be #1; begin let z be z + 1; z end end"},
    {"algoln.type-not-yet-defined", a_form,
     "begin let z be - #1; let - real represent procedure (real) real by ((y) y); z end"},
    {"extension.bodies-typed-last", "procedures", "begin let y be procedure () real by (() z); let z be #1; y() end"},
    {"extension.bodies-typed-last", a_form,
     "begin let y be procedure () real by (() - #2); let - #2 represent procedure (#2) real by ((z) #1); y() end"},
    {"algoln.form-unlike-procedure", a_form, "begin let - #2 represent procedure (real) real; #1 end"},
    {"algoln.form-unlike-procedure", a_form, "begin let #2 - real represent procedure (real, #2) real; #1 end"},
    {"algoln.form-unlike-procedure", "form-declarations", "begin let - #2 represent #1; #1 end"},
    {"algoln.donor-unlike-heading", "procedures", "procedure (real) #2 by ((z) #1)"},
    {"algoln.donor-unlike-heading", "procedures", "procedure (#2) real by ((y, z) #1)"},
    {"algoln.operator-form-declared-twice", a_form,
     "begin let - #2 represent procedure (#2) real; let - (#2) represent procedure (#2) bits; #1 end"},
    {"algoln.code-selector-twice", "code-calls abs", "code (x: #1, x: #2) real by ({abs})"},
    {"algoln.array-element-types", "arrays", "array (#1, 2)[#2]"},
    {"algoln.array-element-types", "arrays", "(#2)[#1]"},
    {"algoln.no-such-field", "structures", "structure (p: #1, q: #2)[r:]"},
    {"algoln.no-such-field", "structures", "(#2)[p:]"},
    {"algoln.arguments-unlike-procedure", "abs", "abs(#1, 1)"},
    {"algoln.arguments-unlike-procedure", "floor", "floor(#2)"},
    {"algoln.arguments-unlike-procedure", "", "(#2)(#1)"},
    {"algoln.operator-form-undeclared", "", "(#1 + #2)"},
    {"algoln.operator-form-undeclared", "", "(if true then #1 else #2)"},
    {"algoln.operator-form-undeclared", "", "begin let z be #1; z := #2 end"},
    // R4 rejects no text, but it forbids the only grouping of each of these that has types.
    {"algoln.operator-form-undeclared", a_new_form,
     "begin let 'z' operate before := left after right; let real 'z' real represent procedure (real, real) real; "
     "print #1 'z' 2 end"},
    {"algoln.operator-form-undeclared", a_new_form,
     "begin let 'z' operate before left after < right; let 'z' real represent procedure (real) real; 'z' #1 < 2 end"},
    {"algoln.operator-form-undeclared", a_new_form,
     "begin let 'z' operate before all left after right; let real 'z' real represent procedure (real, real) real; "
     "#1 'z' - 2 end"},
    {"algoln.real-modifier-not-real", "real-modifiers", "real [0 : #1 : #2]"},
    {"algoln.real-modifier-not-real", "precision-modifiers", "real [precision #2] #1"},
    {"algoln.bits-modifier-not-real", "length-modifiers", "bits [exact #2]"},
    {"algoln.string-modifier-not-real", "length-modifiers", "string [varying #2]"},
    {"algoln.bound-not-real", "arrays array-bounds", "array [#1 : #2] real"},
    {"algoln.element-types-differ", "arrays", "array (#1, 2, #2)"},
    {"algoln.structure-selector-twice", "structures", "structure (p: #1, q: 0, p: #2)"},
    {"algoln.label-twice", "jumps", "begin z: #1; z: #2 end"},
    {"algoln.label-undeclared", "jumps", "begin go to z; begin z: #1 end end"},
    {"algoln.label-undeclared", "jumps", "begin let z be #2; go to z end"}};

constexpr Way undefined_phrases[] = {
    {"algoln.not-finite", "", "print (1e308 * 1#1)"},
    {"algoln.not-finite", "", "print #1e999"},
    {"algoln.not-finite", "sqrt", "print sqrt(- #1)"},
    {"algoln.not-finite", "precision-modifiers", "print real [precision 1] 1.7e308"},
    {"algoln.declaration-not-run", "jumps", "begin let z be begin go to on; #1 end; on: print z end"},
    {"algoln.declaration-not-run", "jumps form-declarations procedures",
     "begin let z be go to on; let - #2 represent procedure (#2) real by ((y) #1); on: print (- #2) end"},
    {"algoln.block-ended", "jumps procedures", "begin z: procedure () effect by (() go to z) end ()"},
    {"algoln.no-donor", "procedures", "print (procedure (real) real) (#1)"},
    {"algoln.code-unknown", "code-calls", "print code (x: #1) real by ({unknown})"},
    {"algoln.code-types", "code-calls abs", "print code (x: #2) real by ({abs})"},
    {"algoln.bound-not-integer", "arrays array-bounds", "array [1 : #1.5] #2"},
    {"algoln.subscript-not-integer", "arrays", "print array (#1, 2)[1.5]"},
    {"algoln.subscript-out-of-bounds", "arrays", "print array (7, 8)[2 + #1]"},
    {"algoln.subscript-out-of-bounds", "arrays array-bounds", "print (array [#1 : 99] 7)[#1 - 1]"},
    {"algoln.mode-step", "real-modifiers", "real [0 : 1 - #1 : 9]"},
    {"algoln.mode-precision", "precision-modifiers", "real [precision 1 - #1]"},
    {"algoln.mode-length", "length-modifiers", "string [exact - #1]"},
    {"algoln.mode-length", "length-modifiers", "bits [varying #1.5]"},
    {"algoln.outside-mode", "real-modifiers", "begin let z be real [0 : 1 : #1]; z := #1.5 end"},
    {"algoln.empty-mode", "real-modifiers", "real [#1 : : 0]"},
    {"algoln.bounds-differ", "arrays composite-assignments", "begin let z be array (#1); z := array (7, 8) end"},
    {"algoln.not-a-truth", "", "if $01 do print #1"},
    {"algoln.not-a-truth", "while-loops", "while $ do print #1"},
    {"algoln.step-zero", "for-loops", "for real from 1 step #1 - #1 until 0 do dummy"},
    {"algoln.division-by-zero", "", "print (#1 / 0)"},
    {"algoln.division-by-zero", "div-and-mod", "print (#1 mod 0)"},
    {"algoln.lengths-differ", "bits-operations", "print ($110 and $1)"},
    {"algoln.null-reference", "references", "print (reference as real)"},
    {"algoln.reference-type", "references", "print ((ref #2) as real)"}};

// Each rule is as likely as any other.
Fault one_of(std::span<Way const> ways, Choices& choices) {
  constexpr std::string_view extension = "extension.";
  auto const may_use = [&](std::string_view feature) { return choices.may_use(feature); };
  std::map<std::string_view, std::vector<std::string_view>> patterns;
  for (Way const& way : ways) {
    bool const is_allowed = way.rule.starts_with(extension) && choices.profile_has(way.rule.substr(extension.size()));
    if (!is_allowed && std::ranges::all_of(split(way.needs, " "), may_use)) patterns[way.rule].push_back(way.pattern);
  }
  auto const& [rule, its] = *std::next(patterns.begin(), choices.between(0, static_cast<int>(patterns.size()) - 1));
  std::string_view const pattern = choices.among(its);
  return {std::string(rule),
          fill(pattern, {choices.between(1, 9), choices.one_of({"\"a\"", "$01", "true", "string"})})};
}

}  // namespace

Fault near_miss(Choices& choices) { return one_of(near_misses, choices); }

Fault undefined_phrase(Choices& choices) { return one_of(undefined_phrases, choices); }

}  // namespace elab::property_tests::algoln
