// RR 9.4.1: how symbols are written.
#pragma once

#include <array>
#include <string_view>

#include "grammar/algol68/token.hpp"

namespace elab::algol68::syntax {

struct Representation {
  std::string_view text;
  Symbol symbol;
};

// A bold word to which a feature gives a meaning.
struct ExtensionWord {
  std::string_view text;
  Symbol symbol;
  std::string_view feature;
};

// clang-format off
inline constexpr auto reserved_words = std::to_array<Representation>({
    {"REF", Symbol::reference_to}, {"LOC", Symbol::local}, {"HEAP", Symbol::heap}, {"STRUCT", Symbol::structure},
    {"FLEX", Symbol::flexible}, {"PROC", Symbol::procedure}, {"UNION", Symbol::union_of}, {"OP", Symbol::op},
    {"PRIO", Symbol::priority}, {"MODE", Symbol::mode}, {"BEGIN", Symbol::begin}, {"END", Symbol::end},
    {"EXIT", Symbol::completion}, {"PAR", Symbol::parallel}, {"IF", Symbol::bold_if}, {"THEN", Symbol::then},
    {"ELIF", Symbol::else_if}, {"ELSE", Symbol::bold_else}, {"FI", Symbol::fi}, {"CASE", Symbol::bold_case},
    {"IN", Symbol::in}, {"OUSE", Symbol::ouse}, {"OUT", Symbol::out}, {"ESAC", Symbol::esac}, {"AT", Symbol::at},
    {"IS", Symbol::is_same}, {"ISNT", Symbol::is_not}, {"NIL", Symbol::nil}, {"OF", Symbol::of}, {"GOTO", Symbol::go_to},
    {"SKIP", Symbol::skip}, {"FOR", Symbol::loop_for}, {"FROM", Symbol::from}, {"BY", Symbol::by}, {"TO", Symbol::to},
    {"WHILE", Symbol::loop_while}, {"DO", Symbol::loop_do}, {"OD", Symbol::od},
    {"INT", Symbol::standard}, {"REAL", Symbol::standard}, {"BOOL", Symbol::standard}, {"CHAR", Symbol::standard},
    {"FORMAT", Symbol::standard}, {"VOID", Symbol::standard}, {"COMPL", Symbol::standard}, {"BITS", Symbol::standard},
    {"BYTES", Symbol::standard}, {"STRING", Symbol::standard}, {"SEMA", Symbol::standard}, {"FILE", Symbol::standard},
    {"CHANNEL", Symbol::standard}});

// Each comes before any that it begins with.
inline constexpr auto marks = std::to_array<Representation>({
    {":=:", Symbol::is_same}, {":/=:", Symbol::is_not}, {":≠:", Symbol::is_not}, {":=", Symbol::becomes},
    {":", Symbol::colon}, {"|:", Symbol::bar_colon}, {"|", Symbol::bar}, {"(", Symbol::open}, {")", Symbol::close},
    {"[", Symbol::sub}, {"]", Symbol::bus}, {",", Symbol::and_also}, {";", Symbol::go_on}, {"@", Symbol::at},
    {"°", Symbol::nil}, {"○", Symbol::nil}, {"∘", Symbol::nil}, {"$", Symbol::open_formatter}});

// RR 9.4.2.1.H and I. "^", "!" and "?" are style-TALLY-monads (9.4.a).
inline constexpr auto monads = std::to_array<std::string_view>({
    "+", "-", "&", "%", "~", "^", "!", "?", "∨", "∧", "≠", "≤", "≥", "÷", "□", "⎕", "⌊", "⌈", "⊥", "¬", "↓", "↑"});
inline constexpr auto nomads = std::to_array<std::string_view>({"<", ">", "/", "=", "*", "×"});
// clang-format on

// RR 8.2.1.A
inline bool is_radix(std::string_view digits) {
  return digits == "2" || digits == "4" || digits == "8" || digits == "16";
}

}  // namespace elab::algol68::syntax
