// Runs the parser, and then the checker, with the preludes of the profile.
#include "semantics/algol68/judge.hpp"

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {

std::unique_ptr<checked::Program> judge(Judgement& judgement) {
  Prelude prelude(judgement.profile());
  return judge_within(prelude, judgement);
}

std::unique_ptr<checked::Program> judge_within(Prelude& prelude, Judgement& judgement) {
  auto const text = parse(judgement, [&](std::string_view word) { return prelude.is_mode_indication(word); });
  if (!text) return nullptr;
  prelude.suffice_for(text->most_longs, text->most_shorts);

  auto program = std::make_unique<checked::Program>();
  program->name = judgement.sources().program().name;
  program->precision = precision_asked_by(judgement, text->pragmats);
  program->echoed = echoed_by(judgement.profile(), text->pragmats);
  program->has_definitions_in_turn = judgement.profile().has("definitions-in-turn");
  Checker c(judgement, prelude, *program);
  program->user_task = check_user_task(c, *text);
  if (!judgement.is_legal()) return nullptr;
  return program;
}

}  // namespace elab::algol68
