// The choices and the extensions under which a program is judged.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace elab {

// What a definition leaves to an implementation, and the named features by which one departs from it.
// A key is a dotted path into the profile's TOML, such as "algol68.max-int". Asking for a key that the standard
// profile lacks, or for a value of the wrong type, is a fault in Elab.
class Profile {
 public:
  using Setting = std::variant<std::int64_t, std::string, std::vector<std::int64_t>>;

  // `name_or_path` is a shipped profile or a TOML file. Throws InputError.
  static Profile load(std::string const& name_or_path);

  [[nodiscard]] std::string const& name() const { return name_; }
  [[nodiscard]] bool has(std::string_view feature) const { return features_.contains(feature); }
  [[nodiscard]] std::int64_t integer(std::string_view key) const;
  [[nodiscard]] std::vector<std::int64_t> const& integers(std::string_view key) const;
  [[nodiscard]] std::string const& text(std::string_view key) const;

  // For what a command's options add to a profile.
  void add_feature(std::string feature) { features_.insert(std::move(feature)); }
  void set(std::string const& key, Setting setting) { settings_.at(key) = std::move(setting); }

 private:
  std::string name_;
  std::set<std::string, std::less<>> features_;
  std::map<std::string, Setting, std::less<>> settings_;
};

}  // namespace elab
