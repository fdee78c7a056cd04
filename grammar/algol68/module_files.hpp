// The extension "modules": finds and reads the modules that a program accesses.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grammar/algol68/token.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

// Whether each is a mode_indication or a bold_operator.
using BoldWords = std::map<std::string, Symbol>;

// A module must be read before the text that accesses it is parsed, for it may publish bold words.
class ModuleFiles {
 public:
  // Gives the modules that a file declares.
  using Parse = std::function<std::vector<ast::ModuleText>(Source const&, ModuleFiles&)>;
  ModuleFiles(Judgement& judgement, Parse parse) : judgement_(judgement), parse_(std::move(parse)) {}

  // Reads the module if it has not been read. Throws SyntaxFault if there is none, and InputError if its file may not
  // be read.
  BoldWords const& words_published_by(Token const& indication);

  // Each after those that it accesses.
  [[nodiscard]] std::vector<ast::ModuleText> texts() && { return std::move(texts_); }

 private:
  ast::ModuleText read(Token const& indication);
  [[nodiscard]] BoldWords words_of(ast::ModuleText const& text) const;

  Judgement& judgement_;
  Parse parse_;
  std::vector<Source> files_in_program_;
  std::map<std::string, std::optional<BoldWords>> published_;  // nothing while the module is being read
  std::vector<ast::ModuleText> texts_;
  std::size_t depth_ = 0;
};

}  // namespace elab::algol68::syntax
