// The ways into the parser: for a program, and for a declaration of the preludes.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "grammar/algol68/ast.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

// Whether the preludes declare a bold word, other than those of RR 9.4.1.e, as a mode-indication.
using IsPreludeMode = std::function<bool(std::string_view bold_word)>;

// Parses the judgement's program. Yields nothing if faults of syntax, which are reported, leave no whole tree.
// It recurses as deep as the program nests, so it is called within on_deep_stack.
std::optional<ast::ParticularProgram> parse(Judgement& judgement, IsPreludeMode const& is_prelude_mode);

namespace syntax {
struct Lexed;
// The same for its tokens, whose brackets it matches and whose bold words it classes.
std::optional<ast::ParticularProgram> parse(Lexed& lexed, Judgement& judgement, IsPreludeMode const& is_prelude_mode);
}  // namespace syntax

// Parses one declaration of an expanded prelude (RR 10.1.3), without its go-on-symbol. Here alone are read
// pseudo-comments, "ℵ" as a letter of tags and bold words, and the bold words of 9.4.1.e as defining indications.
// Its spans are nowhere. A fault of syntax is Elab's own, and throws std::logic_error.
ast::Declaration parse_prelude_declaration(std::string_view text, IsPreludeMode const& is_prelude_mode);

}  // namespace elab::algol68
