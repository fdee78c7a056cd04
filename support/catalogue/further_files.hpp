// Reads the further files that a program asks for, in any language, and none outside its own folder.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "support/catalogue/judgement.hpp"

// All of these throw InputError for a file that may not be read.
namespace elab {

// The asking for a file at a place in the program.
struct FileRequest {
  Judgement& judgement;
  std::string const& path;  // as the program has it
  Span asker;

  [[noreturn]] void refuse(std::string_view cause) const;
  // The path of the program's own file.
  [[nodiscard]] std::filesystem::path program() const;
  // Adds the file to the sources. Null if there is no such file.
  [[nodiscard]] Source const* read(std::filesystem::path const& whole) const;
};

// The same, for the file of that name in the program's own folder.
Source const* file_beside_program(Judgement& judgement, std::string const& name, Span asker);

}  // namespace elab
