// Reads the tables of contents, and takes the number of a section apart.
#include "conformance/cases/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "conformance/cases/texts.hpp"
#include "support/files/embedded_file.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> sections();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

std::vector<Section> read_sections(Language language) {
  std::vector<Section> sections;
  for (EmbeddedFile const& file : embedded::sections()) {
    if (file.path != fmt::format("cases/sections/{}.txt", name_of(language))) continue;
    for (std::string_view const line : split(file.text, "\n")) {
      if (line.empty() || line.starts_with('#')) continue;
      std::vector<std::string_view> fields = split(line, " | ");
      fields.resize(3);
      sections.push_back({std::string(fields[0]), std::string(fields[1]), std::string(fields[2])});
    }
  }
  return sections;
}

}  // namespace

std::vector<Section> const& sections_of(Language language) {
  static std::array const lists{read_sections(Language::algol68), read_sections(Language::elan),
                                read_sections(Language::algoln)};
  return lists.at(static_cast<std::size_t>(language));
}

Section const* find_section(Language language, std::string_view name) {
  std::vector<Section> const& sections = sections_of(language);
  auto const found = std::ranges::find(sections, name, &Section::name);
  return found != sections.end() ? &*found : nullptr;
}

bool is_within(std::string_view section, std::string_view outer) {
  return section.starts_with(outer) && (section.size() == outer.size() || section[outer.size()] == '.');
}

std::string_view without_paragraph(std::string_view section) {
  std::size_t const dot = section.rfind('.');
  return section.find_first_of("0123456789", dot) == std::string_view::npos ? section.substr(0, dot) : section;
}

std::string_view as_listed(std::string_view section) {
  return !section.empty() && section.back() >= 'A' && section.back() <= 'Z' ? without_paragraph(section) : section;
}

std::string_view chapter_of(Language language, std::string_view section) {
  if (language != Language::algol68) return "";
  return section.substr(0, section.find('.', section.starts_with("10.") ? 3 : 0));
}

}  // namespace elab::conformance
