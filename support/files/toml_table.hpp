// Reads the TOML of profiles, descriptions and cases.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace elab {

// A table of a TOML file, read strictly: a missing key or a value of the wrong type throws an InputError that gives
// the file, the line and the key. It also keeps toml++, which is slow to compile, in one translation unit.
class TomlTable {
 public:
  enum class Type : std::uint8_t { absent, text, integer, list, table, other };

  static TomlTable parse(std::string_view text, std::string const& file);

  [[nodiscard]] std::vector<std::string> keys() const;
  [[nodiscard]] Type type_of(std::string_view key) const;
  [[nodiscard]] bool has(std::string_view key) const { return type_of(key) != Type::absent; }

  [[nodiscard]] std::string text(std::string_view key) const;
  [[nodiscard]] std::int64_t integer(std::string_view key) const;
  [[nodiscard]] TomlTable table(std::string_view key) const;
  // A text that must be one of `choices`.
  [[nodiscard]] std::string choice(std::string_view key, std::vector<std::string> const& choices) const;

  // For these, an absent key is `otherwise`, false or an empty list.
  [[nodiscard]] std::string text_or(std::string_view key, std::string_view otherwise) const;
  [[nodiscard]] bool flag(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> texts(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> choices(std::string_view key, std::vector<std::string> const& choices) const;
  [[nodiscard]] std::vector<std::int64_t> integers(std::string_view key) const;
  [[nodiscard]] std::vector<TomlTable> tables(std::string_view key) const;

  void allow_only(std::vector<std::string> const& known_keys) const;
  // Requires `format`, the version of a stored format, to be one that this release reads.
  void require_format(std::int64_t newest) const;
  [[noreturn]] void fail(std::string_view key, std::string const& message) const;

 private:
  struct Place;
  explicit TomlTable(std::shared_ptr<Place const> place) : place_(std::move(place)) {}

  std::shared_ptr<Place const> place_;
};

}  // namespace elab
