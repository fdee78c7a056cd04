// Reads the declarations of the features from the files that are compiled in.
#include "support/profiles/features.hpp"

#include <algorithm>
#include <stdexcept>

#include "support/files/shipped_files.hpp"
#include "support/files/toml_table.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

constexpr std::string_view profiles_folder = "profiles/";
constexpr std::string_view features_folder = "profiles/features/";

Feature feature_of(TomlTable const& table) {
  table.allow_only({"name", "language", "section", "kind", "summary", "profiles"});
  return {table.text("name"),    language_named(table.choice("language", language_names())),
          table.text("section"), table.choice("kind", {"extension", "deviation"}),
          table.text("summary"), table.texts("profiles")};
}

std::vector<Feature> read_features() try {
  std::vector<Feature> all;
  for (EmbeddedFile const& file : embedded::profiles()) {
    if (!file.path.starts_with(features_folder)) continue;
    TomlTable const topic = TomlTable::parse(file.text, std::string(file.path));
    topic.allow_only({"feature"});
    for (TomlTable const& table : topic.tables("feature")) all.push_back(feature_of(table));
  }
  std::ranges::sort(all, {}, &Feature::name);
  return all;
} catch (InputError const& error) {
  throw std::logic_error(error.what());
}

}  // namespace

std::vector<Feature> const& features() {
  static std::vector<Feature> const all = read_features();
  return all;
}

Feature const* find_feature(std::string_view name) {
  auto const found = std::ranges::lower_bound(features(), name, std::less<>(), &Feature::name);
  return found != features().end() && found->name == name ? &*found : nullptr;
}

std::vector<std::string> shipped_profiles() {
  std::vector<std::string> names;
  for (EmbeddedFile const& file : embedded::profiles()) {
    if (file.path.starts_with(features_folder)) continue;
    std::string_view const name = file.path.substr(profiles_folder.size());
    names.emplace_back(name.substr(0, name.rfind('.')));
  }
  return names;
}

}  // namespace elab
