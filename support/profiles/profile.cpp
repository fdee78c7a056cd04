// Reads a profile over its base, and checks each key against the standard one.
#include "support/profiles/profile.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <stdexcept>

#include "support/files/files.hpp"
#include "support/files/shipped_files.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/algol68_values.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab {
namespace {

using Settings = std::map<std::string, Profile::Setting, std::less<>>;

constexpr std::string_view standard = "standard";

EmbeddedFile const* find_shipped(std::string const& name) {
  if (name.find('/') != std::string::npos) return nullptr;
  auto const files = embedded::profiles();
  auto const found = std::ranges::find(files, "profiles/" + name + ".toml", &EmbeddedFile::path);
  return found != files.end() ? &*found : nullptr;
}

TomlTable read_profile_file(std::string const& path) {
  if (path.find_first_of("./") == std::string::npos && ::access(path.c_str(), F_OK) != 0)
    throw InputError(
        fmt::format("unknown profile '{}'; give a TOML file or one of: {}", path, joined(shipped_profiles())));
  return TomlTable::parse(read_source(path).text, path);
}

// The standard profile's value says what type a key has.
void define(Settings& settings, std::string const& path, TomlTable const& table, std::string const& key) {
  switch (table.type_of(key)) {
    case TomlTable::Type::text: settings[path] = table.text(key); break;
    case TomlTable::Type::list: settings[path] = table.integers(key); break;
    default: settings[path] = table.integer(key);
  }
}

void redefine(Settings& settings, std::string const& path, TomlTable const& table, std::string const& key) {
  auto const found = settings.find(path);
  if (found == settings.end()) {
    std::vector<std::string> known;
    for (auto const& setting : settings) known.push_back(setting.first);
    table.fail(key, fmt::format("unknown key '{}'{}", path, did_you_mean(path, known)));
  }
  if (auto* const number = std::get_if<std::int64_t>(&found->second)) {
    if (table.integer(key) < 0 && *number >= 0) table.fail(key, fmt::format("'{}' must not be negative", path));
    *number = table.integer(key);
  } else if (std::holds_alternative<std::string>(found->second)) {
    found->second = table.text(key);
  } else {
    found->second = table.integers(key);
  }
}

void read_settings(Settings& settings, TomlTable const& table, std::string const& prefix, decltype(define) set) {
  for (std::string const& key : table.keys()) {
    if (table.type_of(key) == TomlTable::Type::table)
      read_settings(settings, table.table(key), prefix + key + ".", set);
    else
      set(settings, prefix + key, table, key);
  }
}

std::vector<std::string> features_listed(TomlTable const& file, std::string_view key) {
  std::vector<std::string> names = file.texts(key);
  for (std::string const& name : names) {
    if (find_feature(name) != nullptr) continue;
    std::vector<std::string> known;
    for (Feature const& feature : features()) known.push_back(feature.name);
    std::string const hint = did_you_mean(name, known);
    file.fail(key, fmt::format("unknown feature '{}'{}", name, hint.empty() ? "; see elab rules --features" : hint));
  }
  return names;
}

// Parsing every feature would be most of a short run, so only these two lines of each are looked at.
std::set<std::string, std::less<>> features_naming(std::string const& profile) {
  constexpr std::string_view name_line = "\nname = \"";
  constexpr std::string_view profiles_line = "\nprofiles = [";
  std::set<std::string, std::less<>> names;
  for (EmbeddedFile const& file : embedded::profiles()) {
    auto const between = [&](std::size_t from, char end) {
      return file.text.substr(from, file.text.find(end, from) - from);
    };
    for (std::size_t at = 0; (at = file.text.find(profiles_line, at)) != std::string_view::npos; ++at)
      if (between(at, ']').find('"' + profile + '"') != std::string_view::npos)
        names.emplace(between(file.text.rfind(name_line, at) + name_line.size(), '"'));
  }
  return names;
}

template <class T>
T const& setting_of(Settings const& settings, std::string_view key) {
  auto const found = settings.find(key);
  T const* const value = found != settings.end() ? std::get_if<T>(&found->second) : nullptr;
  if (value == nullptr) throw std::logic_error(fmt::format("no profile has a key '{}' of the type asked for", key));
  return *value;
}

}  // namespace

Profile Profile::load(std::string const& name_or_path) {
  EmbeddedFile const* const shipped = find_shipped(name_or_path);
  TomlTable const file = shipped != nullptr ? TomlTable::parse(shipped->text, std::string(shipped->path))
                                            : read_profile_file(name_or_path);
  file.require_format(1);
  std::vector<std::string> keys = language_names();
  keys.insert(keys.end(), {"format", "base", "features", "lacks"});
  file.allow_only(keys);

  Profile profile;
  bool const is_standard = name_or_path == standard;
  if (!is_standard) {
    profile = load(file.has("base") ? file.choice("base", shipped_profiles()) : std::string(standard));
    if (shipped != nullptr) profile.features_.merge(features_naming(name_or_path));
  }
  profile.name_ = name_or_path;
  for (std::string const& name : features_listed(file, "features")) profile.features_.insert(name);
  for (std::string const& name : features_listed(file, "lacks")) profile.features_.erase(name);
  Profile const base = profile;
  for (std::string const& language : language_names())
    if (file.has(language))
      read_settings(profile.settings_, file.table(language), language + ".", is_standard ? define : redefine);
  if (!is_standard && file.has("algol68")) settle_algol68_values(profile, base, file.table("algol68"));
  return profile;
}

std::int64_t Profile::integer(std::string_view key) const { return setting_of<std::int64_t>(settings_, key); }

std::vector<std::int64_t> const& Profile::integers(std::string_view key) const {
  return setting_of<std::vector<std::int64_t>>(settings_, key);
}

std::string const& Profile::text(std::string_view key) const { return setting_of<std::string>(settings_, key); }

}  // namespace elab
