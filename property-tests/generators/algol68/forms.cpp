// Makes a formula from a pattern: chooses among its words, gives it a size, and makes its operands.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// Null if there is no such size.
Mode const* operand_mode(Generator& g, char letter, Mode const* mode, int size) {
  if (letter != '<' && letter != '>') return mode_for(g, letter, size);
  int const other = size + (letter == '<' ? -1 : 1);
  if (other < 0 || other > (mode->is(Kind::bytes) ? 1 : 2)) return nullptr;
  return mode->is_complex() ? g.modes.complex(other) : g.modes.plain(mode->kind, other);
}

// Gives `choose` the number of words at each place where there are several, and takes the one that it says.
template <class Choose>
std::string with_words_chosen(std::string_view pattern, int size, Choose choose) {
  std::string text;
  text.reserve(pattern.size() + 1);
  for (std::size_t at = 0; at <= pattern.size();) {
    std::string_view word = pattern.substr(at, pattern.find(' ', at) - at);
    at += word.size() + 1;
    for (; word.starts_with('('); word.remove_prefix(1)) text += '(';
    std::string_view const closers = word.substr(word.find_last_not_of(')') + 1);
    word.remove_suffix(closers.size());
    if (std::ranges::count(word, '\'') != 0) {
      std::vector<std::string_view> const words = split(word, "'");
      word = words[choose(words.size())];
    }
    if (word == "L" || word == "l") {
      for (int count = 0; count < size; ++count) text += word == "L" ? "LONG " : "long ";
      for (int count = 0; count > size; --count) text += word == "L" ? "SHORT " : "short ";
    } else {
      text.append(word).append(closers) += ' ';
    }
  }
  text.pop_back();
  return text;
}

}  // namespace

Mode const* mode_for(Generator& g, char letter, int size) {
  switch (letter) {
    case 'i': return g.modes.plain(Kind::integral, size);
    case 'r': return g.modes.plain(Kind::real, size);
    case 'z': return g.modes.complex(size);
    case 'b': return g.modes.plain(Kind::bits, size);
    case 'y': return size > 1 ? nullptr : g.modes.plain(Kind::bytes, size);
    case 't': return g.modes.boolean();
    case 'c': return g.modes.plain(Kind::character);
    case 's': return g.modes.string();
    default: return g.modes.integral();
  }
}

std::string settled(Generator& g, std::string_view pattern, int size) {
  return with_words_chosen(pattern, size, [&](std::size_t count) { return g.choices.index(count); });
}

std::vector<std::string> settled_variants(Generator& g, std::string_view pattern, int size, std::size_t most) {
  std::vector<std::size_t> firsts;
  std::size_t wanted = 1;
  std::vector<std::string> variants{with_words_chosen(pattern, size, [&](std::size_t count) {
    wanted = std::max(wanted, std::min(count, most));
    return firsts.emplace_back(g.choices.index(count));
  })};
  while (variants.size() < wanted) {
    auto first = firsts.begin();
    variants.push_back(
        with_words_chosen(pattern, size, [&](std::size_t count) { return (*first++ + variants.size()) % count; }));
  }
  return variants;
}

int some_size(Generator& g) {
  return g.choices.chance("long-modes", 30) ? g.choices.between(1, g.choices.may_use("long-long-modes") ? 2 : 1) : 0;
}

std::optional<Unit> formula_by(Generator& g, Form const& form, Mode const* mode, int size, Context const& context) {
  if (size >= form.gated_size && !g.choices.has(form.gate)) return {};
  std::string operands[3];
  for (std::size_t index = 0; index < form.operands.size(); ++index) {
    Mode const* const operand = operand_mode(g, form.operands[index], mode, size);
    if (operand == nullptr || (operand->is(Kind::bits) && operand->size == 2 && !g.choices.has("longest-bits")))
      return {};
    // A parameter or a cast is a strong position, in which a balanced clause would not keep its mode.
    bool const is_strong = form.pattern.find("(#)") != std::string_view::npos;
    operands[index] = (is_strong ? coercend : meek)(g, operand, context.operand()).at(level::monadic);
  }
  Unit const formula{fill(settled(g, form.pattern, size), {operands[0], operands[1], operands[2]}), form.level};
  return may_be_negative(g, mode) ? formula : monadic("ABS", formula);
}

}  // namespace elab::property_tests::algol68
