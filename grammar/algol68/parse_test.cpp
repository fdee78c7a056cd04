// Tests the trees that the parser builds, and the faults that it reports.
#include "grammar/algol68/parse.hpp"

#include <gtest/gtest.h>

#include <stdexcept>

#include "grammar/algol68/format_ast.hpp"
#include "support/stacks/deep_stack.hpp"

namespace elab::algol68 {
namespace {

bool no_prelude_mode(std::string_view /*word*/) { return false; }

struct Parsed {
  std::optional<ast::ParticularProgram> program;
  std::string first_rule;
};

Parsed parsed(std::string const& text, std::string const& profile_name = "standard") {
  Sources sources;
  sources.add("test.a68", text);
  Profile const profile = Profile::load(profile_name);
  Judgement judgement(sources, profile);
  Parsed result{parse(judgement, no_prelude_mode)};
  if (!judgement.findings().empty()) result.first_rule = judgement.findings().front().rule;
  return result;
}

// The last unit of a series, which must have this form.
template <class Form>
Form last(std::string const& series) {
  auto const clause = std::get<ast::ClosedClause>(parsed("(" + series + ")").program.value().clause.form);
  return std::get<Form>(std::get<ast::Unit>(clause.series.phrases.back().form).form);
}

TEST(Parse, AcceptsEachStyleOfConstruct) {
  for (char const* text : {
           "a: b: BEGIN GO TO c EXIT c: GOTO c; ~ END",
           "(OP +==(INT a)INT: a, -=(INT a)INT: a, +=:=(INT a)INT: a; PRIO +=6, MAX=9; i:=:j; x=-1)",
           "(OP (M, M) M = = f, X = g; MODE M = INT, N = (1:2, 3) M, N n, LOC PROC p := M: X 1; SKIP)",
           "(a | b |: c | d, e | f)",
           "CASE u IN (INT i): i, ((,) REAL): 1 OUSE 1 IN (), BEGIN END OUT a(1:2 @ 0, :) ESAC",
           "PAR (WHILE INT a, b; TO 2 DO SKIP OD; c DO SKIP OD, HEAP (3) INT := () INT (1, 2))",
           "(PROC (:) INT f = () INT: (1, 2); PROC (INT) () INT g = SKIP; SKIP)",
           "(PR any PR ¢ c ¢ COMMENT CO COMMENT x ×:= ¬ a ≠ b; p :≠: °)",
       }) {
    EXPECT_EQ(parsed(text).first_rule, "") << text;
  }
}

TEST(Parse, NamesTheRuleThatIsBroken) {
  for (auto const& [text, rule] : std::vector<std::pair<char const*, char const*>>{
           {"(a := * b)", "a68.unit-syntax"},
           {"(a := b := )", "a68.unit-syntax"},
           {"(a + b IS c := d)", "a68.clause-syntax"},
           {"(PRIO + = 10; SKIP)", "a68.declaration-syntax"},
           {"(OP INT = (INT a) INT: a; SKIP)", "a68.reserved-word"},
           {"(LONG SHORT INT i; SKIP)", "a68.misplaced-size"},
           {"($sz+d$)", "a68.format-syntax"},
           {"($3r2d$)", "a68.format-syntax"},
           {"($d2(d)$)", "a68.format-syntax"},
           {R"(($b("y")$))", "a68.format-syntax"},
           {"(SKIP;)", "extension.trailing-semicolon"},
           {"(a_b)", "extension.underscores"},
           {"FROM 2 DOWNTO 1 DO SKIP OD", "extension.downto"},
       }) {
    EXPECT_EQ(parsed(text).first_rule, rule) << text;
  }
}

TEST(Parse, ReservesAnExtensionsWordOnlyWhereTheProfileHasIt) {
  std::string const text = "(MODE UNTIL = INT; SKIP)";
  EXPECT_EQ(parsed(text).first_rule, "");
  EXPECT_EQ(parsed(text, "a68g").first_rule, "a68.reserved-word");
  EXPECT_EQ(parsed("DO ASSERT (a ANDTH b OREL c); UNTIL d OD;", "a68g").first_rule, "");
}

TEST(Parse, ClassesABoldWordByItsRange) {
  auto const is_cast = [](ast::Series const& series) {
    return std::holds_alternative<ast::Cast>(std::get<ast::Unit>(series.phrases.front().form).form);
  };
  EXPECT_TRUE(is_cast(*last<ast::ChoiceClause>("IF MODE M = INT; a THEN b ELSE M (1) FI").out_part));
  EXPECT_FALSE(is_cast(*last<ast::ChoiceClause>("IF a THEN MODE M = INT; b ELSE M (1) FI").out_part));
  EXPECT_TRUE(is_cast(last<ast::LoopClause>("WHILE MODE M = INT; DO a OD; b DO M (1) OD").do_part));
  EXPECT_TRUE(is_cast(last<ast::ClosedClause>("(M (1); MODE M = INT; a)").series));
  EXPECT_FALSE(is_cast(last<ast::ClosedClause>("MODE M = INT; (M (1); OP M = (INT a) INT: a; a)").series));
}

TEST(Parse, DropsDisplayFeaturesWithinTagsAndDenotations) {
  EXPECT_EQ(last<ast::Identifier>("new line 2").tag, "newline2");
  auto const real = last<ast::Denotation>("LONG LONG 1 000 . 5 \\ - 3");
  EXPECT_EQ(real.text, "1000.5e-3");
  EXPECT_EQ(real.size, 2);
  EXPECT_EQ(last<ast::Denotation>("16r f e").text, "fe");
  EXPECT_EQ(last<ast::Denotation>("\"a \"\"\nb\"").text, "a \"b");
}

TEST(Parse, TakesHexadecimalDigitsThatSpellAReservedWord) {
  for (std::string const digits : {"def", "fed"})
    for (char const* blank : {"", " 0"}) {
      Parsed const read = parsed("begin 16r" + (blank + digits) + " end", "ga68");
      ASSERT_EQ(read.first_rule, "") << blank << digits;
      auto const& phrases = std::get<ast::ClosedClause>(read.program.value().clause.form).series.phrases;
      EXPECT_TRUE(std::get<ast::Denotation>(std::get<ast::Unit>(phrases.at(0).form).form).text.ends_with(digits));
    }
  EXPECT_EQ(parsed("begin 16r def end", "ga68").first_rule, "a68.bits-denotation");
}

TEST(Parse, FindsThePatternOfEachPicture) {
  using enum ast::Picture::Type;
  auto const text = last<ast::FormatText>(
      R"($l, zz-d, +d.n(2)de+d, b, .di.d, 2sa, 16r4z, c("a", 2"b"), b("y", "n"), f($$), g(1, 2)$)");
  std::vector<ast::Picture::Type> types;
  for (auto const& collection : text.format->collections) types.push_back(std::get<ast::Picture>(collection.form).type);
  EXPECT_EQ(types, (std::vector{none, integral, real, boolean, complex, string, bits, integral_choice, boolean_choice,
                                format, general}));
  ASSERT_EQ(text.units.size(), 4U);
  EXPECT_EQ(text.units[1].yields, ast::FormatUnit::Yields::format);
}

TEST(Parse, LimitsNesting) {
  auto const nest = [](std::size_t depth) { return std::string(depth, '(') + "1" + std::string(depth, ')'); };
  on_deep_stack(std::size_t{256} << 20U, [&] {
    EXPECT_EQ(parsed(nest(9'000)).first_rule, "");
    EXPECT_THROW(parsed(nest(10'001)), LimitReached);
    EXPECT_THROW(parsed("(" + std::string(10'001, '-') + "1)"), LimitReached);
  });
}

TEST(Parse, ReadsThePreludesOwnNotation) {
  auto const declaration =
      parse_prelude_declaration("MODE LONG BITS = STRUCT (C a  CHAR row C ℵf), ℵM = INT", no_prelude_mode);
  auto const& modes = std::get<ast::ModeDeclaration>(declaration.joined.at(0)).definitions;
  EXPECT_EQ(modes.at(0).indication.text, "LONG BITS");
  EXPECT_EQ(modes.at(1).indication.text, "ℵM");
  auto const& field = std::get<ast::StructureDeclarator>(modes.at(0).declarer.form).portrayers.at(0);
  EXPECT_EQ(std::get<ast::PseudoComment>(field.declarer->form).words, "a CHAR row");
  EXPECT_EQ(field.selectors.at(0).text, "ℵf");
  EXPECT_THROW(parse_prelude_declaration("INT = 1", no_prelude_mode), std::logic_error);
}

}  // namespace
}  // namespace elab::algol68
