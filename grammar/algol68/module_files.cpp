// Finds a module by its name: among the further files of the program's text, or else beside the program.
#include "grammar/algol68/module_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <variant>

#include "grammar/algol68/files_in_text.hpp"
#include "support/catalogue/further_files.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr Rule module_not_identified{"a68.module-not-identified", "7.2.1.a"};

// ga68 keeps part of the Report's prelude in these. Elab has all of it anyway, so they publish nothing.
bool is_of_library(std::string_view module) { return module == "TRANSPUT" || module == "STANDARD"; }

void add_words_of(ast::CommonDeclaration const& common, BoldWords& words) {
  if (auto const* modes = std::get_if<ast::ModeDeclaration>(&common))
    for (auto const& definition : modes->definitions)
      words.emplace(definition.indication.text, Symbol::mode_indication);
  if (auto const* priorities = std::get_if<ast::PriorityDeclaration>(&common))
    for (auto const& definition : priorities->definitions) words.emplace(definition.op.text, Symbol::bold_operator);
  if (auto const* operations = std::get_if<ast::OperationDeclaration>(&common))
    for (auto const& definition : operations->definitions)
      words.emplace(definition.indicator.text, Symbol::bold_operator);
}

}  // namespace

BoldWords const& ModuleFiles::words_published_by(Token const& indication) {
  auto const [entry, is_new] = published_.try_emplace(indication.text);
  if (is_new) {
    judgement_.allowance().nest(++depth_, indication.span);
    ast::ModuleText text = read(indication);
    --depth_;
    entry->second = words_of(text);
    texts_.push_back(std::move(text));
  }
  std::optional<BoldWords> const& words = entry->second;
  if (!words)
    throw SyntaxFault{module_not_identified, indication.span,
                      fmt::format("the module `{}` accesses itself, directly or through others", indication.text)};
  return *words;
}

ast::ModuleText ModuleFiles::read(Token const& indication) {
  std::string name = in_small_letters(indication.text) + ".a68";
  std::erase(name, '_');
  if (files_in_program_.empty()) files_in_program_ = files_in(judgement_.sources().program(), judgement_.profile());
  auto const within = std::ranges::find(files_in_program_.begin() + 1, files_in_program_.end(), name, &Source::name);
  if (within == files_in_program_.end() && is_of_library(indication.text))
    return {.indication = {indication.text, indication.span}, .span = indication.span};

  Source const* const file =
      within != files_in_program_.end() ? &*within : file_beside_program(judgement_, name, indication.span);
  if (file == nullptr)
    throw SyntaxFault{module_not_identified, indication.span,
                      fmt::format("there is no module `{}`: no file {} is beside the program", indication.text, name)};
  for (ast::ModuleText& text : parse_(*file, *this))
    if (text.indication.text == indication.text) return std::move(text);
  throw SyntaxFault{module_not_identified, indication.span,
                    fmt::format("the file {} declares no module `{}`", name, indication.text)};
}

BoldWords ModuleFiles::words_of(ast::ModuleText const& text) const {
  BoldWords words;
  for (ast::Phrase const& phrase : text.prelude.phrases)
    if (auto const* declaration = std::get_if<ast::Declaration>(&phrase.form))
      for (std::size_t const place : declaration->published) add_words_of(declaration->joined[place], words);
  for (ast::ModuleCall const& call : text.revelation)
    if (call.is_public) words.merge(published_.at(call.module.text).value_or(BoldWords()));
  return words;
}

}  // namespace elab::algol68::syntax
