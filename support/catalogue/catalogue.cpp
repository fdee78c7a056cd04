// Reads the descriptions of the rules from the files that are compiled in.
#include "support/catalogue/catalogue.hpp"

#include <algorithm>
#include <stdexcept>

#include "support/files/shipped_files.hpp"
#include "support/files/toml_table.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

CatalogueEntry entry_of(TomlTable const& table, Language language) {
  table.allow_only({"id", "section", "kind", "warning", "summary", "breaks", "keeps", "profile", "input"});
  return {.id = table.text("id"),
          .language = language,
          .section = table.text("section"),
          .kind = table.choice("kind", {"legality", "undefined"}),
          .is_warning = table.flag("warning"),
          .summary = table.text("summary"),
          .breaks = table.text("breaks"),
          .keeps = table.text("keeps"),
          .profile = table.text_or("profile", "standard"),
          .input = table.text_or("input", "")};
}

bool precedes(CatalogueEntry const& a, CatalogueEntry const& b) {
  if (a.language != b.language) return a.language < b.language;
  return a.section != b.section ? section_precedes(a.section, b.section) : a.id < b.id;
}

std::vector<CatalogueEntry> read_catalogue() try {
  std::vector<CatalogueEntry> entries;
  for (EmbeddedFile const& file : embedded::catalogue()) {
    std::string_view const below = file.path.substr(file.path.find('/') + 1);
    Language const language = language_named(below.substr(0, below.find('/')));
    TomlTable const topic = TomlTable::parse(file.text, std::string(file.path));
    topic.allow_only({"rule"});
    for (TomlTable const& table : topic.tables("rule")) entries.push_back(entry_of(table, language));
  }
  std::ranges::sort(entries, precedes);
  return entries;
} catch (InputError const& error) {
  throw std::logic_error(error.what());
}

}  // namespace

std::vector<CatalogueEntry> const& catalogue() {
  static std::vector<CatalogueEntry> const entries = read_catalogue();
  return entries;
}

CatalogueEntry const* find_rule(std::string_view id) {
  auto const found = std::ranges::find(catalogue(), id, &CatalogueEntry::id);
  return found != catalogue().end() ? &*found : nullptr;
}

}  // namespace elab
