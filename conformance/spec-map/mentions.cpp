// Goes through the code, the rules and the cases for the sections that they cite.
#include "conformance/spec-map/mentions.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "conformance/cases/case.hpp"
#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/files/files.hpp"
#include "support/text/characters.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;
using Role = Mention::Role;

bool is_in_name(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// clang-format leaves only these at the margin, and what begins with a word there is a declaration.
bool begins_declaration(std::string_view line) {
  return !line.empty() && (is_in_name(line[0]) || line.starts_with("[[")) && !line.starts_with("template ");
}

// The last name before the parameters, the initializer or the body.
std::string name_declared(std::string_view line) {
  if (line.starts_with("namespace")) return "";
  std::size_t end = 0;
  for (int angles = 0; end < line.size(); ++end) {
    angles += line[end] == '<' ? 1 : line[end] == '>' ? -1 : 0;
    if (angles == 0 && (line.substr(end).starts_with(" : ") || line.substr(end).find_first_of("({=;") == 0)) break;
  }
  std::string_view head = line.substr(0, end);
  while (head.ends_with(' ')) head.remove_suffix(1);
  if (head.ends_with(" final")) head.remove_suffix(6);
  std::size_t begin = head.size();
  while (begin > 0 && (is_in_name(head[begin - 1]) || head[begin - 1] == ':')) --begin;
  return std::string(head.substr(begin));
}

// What the comment at the margin on `line` heads; nothing if it stands by itself.
std::string name_headed(std::vector<std::string_view> const& lines, std::size_t line) {
  while (line < lines.size() && (lines[line].starts_with("//") || lines[line].starts_with("template "))) ++line;
  return line < lines.size() && begins_declaration(lines[line]) ? name_declared(lines[line]) : "";
}

// A line "# 10.2.1" gives the section of the forms that follow it.
std::vector<Mention> mentions_in_forms(Source const& forms, Role role) {
  std::vector<Mention> mentions;
  for (std::string_view const line : split(forms.text, "\n"))
    if (line.starts_with("# "))
      for (Citation const& cited : citations_in("RR" + std::string(line.substr(1))))
        mentions.push_back({cited, role, forms.name});
  return mentions;
}

std::set<std::string> code_files(std::string const& folder) {
  std::set<std::string> files;
  for (fs::directory_entry const& entry : fs::recursive_directory_iterator(folder)) {
    std::string const path = entry.path();
    if ((path.ends_with("pp") && !path.ends_with("_test.cpp")) || path.ends_with(".forms")) files.insert(path);
  }
  return files;
}

void add_rules(std::vector<Mention>& mentions, Source const& code) {
  for (CatalogueEntry const& rule : catalogue())
    if (code.text.find('"' + rule.id + '"') != std::string::npos)
      mentions.push_back({{rule.language, std::string(as_listed(rule.section))}, Role::rule, code.name, rule.id});
}

void add_case(std::vector<Mention>& mentions, Case const& tried) {
  std::vector<std::string> sections = tried.also;
  sections.push_back(tried.section);
  for (std::string const& section : sections)
    mentions.push_back({{tried.language, std::string(as_listed(section))},
                        Role::suite,
                        tried.source.name,
                        fs::path(tried.name).stem()});
}

}  // namespace

std::vector<Mention> mentions_in(Source const& code, Role role) {
  if (code.name.ends_with(".forms")) return mentions_in_forms(code, role);
  std::vector<Mention> mentions;
  std::vector<std::string_view> const lines = split(code.text, "\n");
  std::string around;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (begins_declaration(lines[i])) around = name_declared(lines[i]);
    std::size_t const comment = lines[i].find("// ");
    if (comment == std::string_view::npos) continue;
    for (Citation const& cited : citations_in(lines[i].substr(comment + 3))) {
      Mention mention{cited, role, code.name, comment == 0 ? name_headed(lines, i) : around};
      if (std::ranges::count(mentions, mention) == 0) mentions.push_back(std::move(mention));
    }
  }
  return mentions;
}

std::vector<Mention> all_mentions() {
  std::vector<Mention> mentions;
  for (auto const& [folder, role] :
       {std::pair{"grammar", Role::grammar}, {"semantics", Role::checking}, {"reference-interp", Role::elaboration}})
    for (std::string const& file : code_files(folder)) {
      Source const code = read_source(file);
      std::ranges::move(mentions_in(code, role), std::back_inserter(mentions));
      add_rules(mentions, code);
    }
  for (Case const& tried : read_cases({"conformance/suite"})) add_case(mentions, tried);
  return mentions;
}

}  // namespace elab::conformance
