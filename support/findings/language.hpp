// The three languages, and how their definitions are cited.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace elab {

enum class Language : std::uint8_t { algol68, elan, algoln };

// As in --lang and in the names of folders.
std::string_view name_of(Language language);
std::vector<std::string> language_names();
// Throws InputError.
Language language_named(std::string_view name);

// By the extension of a file's name, in any letter case.
std::optional<Language> language_of_file(std::string_view path);
// The usual one, with its dot.
std::string_view extension_of(Language language);

// A section with the name of its definition, as in "RR 5.2.1.2.b".
std::string citation(Language language, std::string_view section);

// The order of a table of contents, in which 9.4 comes before 10.1.
bool section_precedes(std::string_view a, std::string_view b);

}  // namespace elab
