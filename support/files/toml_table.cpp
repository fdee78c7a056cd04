// Parses TOML with toml++, and words what is wrong with a key.
#include "support/files/toml_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/files/toml.hpp"
#include "support/stacks/deep_stack.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab {

struct TomlTable::Place {
  std::shared_ptr<toml::table const> document;
  toml::table const* table;
  std::string file;

  [[nodiscard]] TomlTable within(toml::table const& inner) const {
    return TomlTable(std::make_shared<Place>(Place{document, &inner, file}));
  }
};

namespace {

template <class T>
auto const& required(TomlTable const& owner, toml::node const* node, std::string_view key, std::string_view kind) {
  if (node == nullptr) owner.fail(key, fmt::format("the key '{}' is missing; it must be {}", key, kind));
  auto const* const value = node->as<T>();
  if (value == nullptr) owner.fail(key, fmt::format("'{}' must be {}", key, kind));
  return *value;
}

template <class T, class Convert>
auto list_of(TomlTable const& owner, toml::node const* node, std::string_view key, std::string_view kind,
             Convert convert) {
  std::vector<decltype(convert(required<T>(owner, node, key, kind)))> list;
  if (node == nullptr) return list;
  for (toml::node const& element : required<toml::array>(owner, node, key, kind))
    list.push_back(convert(required<T>(owner, &element, key, kind)));
  return list;
}

void require_among(TomlTable const& owner, std::string_view key, std::string const& chosen,
                   std::vector<std::string> const& choices) {
  if (std::ranges::find(choices, chosen) == choices.end())
    owner.fail(key, fmt::format("'{}' has '{}', which is not one of: {}", key, chosen, joined(choices)));
}

constexpr auto value_of = [](auto const& node) { return node.get(); };

bool is_deeper_than(toml::node const& node, int depth) {
  if (depth < 0) return true;
  if (toml::array const* const list = node.as_array())
    for (toml::node const& element : *list)
      if (is_deeper_than(element, depth - 1)) return true;
  if (toml::table const* const table = node.as_table())
    for (auto const& [key, value] : *table)
      if (is_deeper_than(value, depth - 1)) return true;
  return false;
}

// toml++ recurs on each part of a dotted key, with no bound.
toml::table parse_shallow(std::string_view text, std::string const& file) {
  constexpr int deepest = 100;
  constexpr std::size_t bytes_a_part = 2048;
  toml::table document;
  auto const parse = [&] {
    toml::table parsed = toml::parse(text);
    if (is_deeper_than(parsed, deepest))
      throw InputError(fmt::format("{}: its tables are nested more than {} deep", file, deepest));
    document = std::move(parsed);
  };
  auto const parts = static_cast<std::size_t>(std::ranges::count(text, '.'));
  parts < 1000 ? parse() : on_deep_stack(parts * bytes_a_part, parse);
  return document;
}

}  // namespace

TomlTable TomlTable::parse(std::string_view text, std::string const& file) {
  try {
    auto const document = std::make_shared<toml::table const>(parse_shallow(text, file));
    return TomlTable(std::make_shared<Place>(Place{document, document.get(), file}));
  } catch (toml::parse_error const& error) {
    throw InputError(fmt::format("{}:{}: this is not TOML: {}", file, error.source().begin.line, error.description()));
  }
}

std::vector<std::string> TomlTable::keys() const {
  std::vector<std::string> keys;
  for (auto const& [key, value] : *place_->table) keys.emplace_back(key.str());
  return keys;
}

TomlTable::Type TomlTable::type_of(std::string_view key) const {
  toml::node const* const node = place_->table->get(key);
  if (node == nullptr) return Type::absent;
  switch (node->type()) {
    case toml::node_type::string: return Type::text;
    case toml::node_type::integer: return Type::integer;
    case toml::node_type::array: return Type::list;
    case toml::node_type::table: return Type::table;
    default: return Type::other;
  }
}

std::string TomlTable::text(std::string_view key) const {
  return required<std::string>(*this, place_->table->get(key), key, "a string").get();
}

std::int64_t TomlTable::integer(std::string_view key) const {
  return required<std::int64_t>(*this, place_->table->get(key), key, "an integer").get();
}

TomlTable TomlTable::table(std::string_view key) const {
  return place_->within(required<toml::table>(*this, place_->table->get(key), key, "a table"));
}

std::string TomlTable::choice(std::string_view key, std::vector<std::string> const& choices) const {
  std::string chosen = text(key);
  require_among(*this, key, chosen, choices);
  return chosen;
}

std::vector<std::string> TomlTable::choices(std::string_view key, std::vector<std::string> const& choices) const {
  std::vector<std::string> all = texts(key);
  for (std::string const& chosen : all) require_among(*this, key, chosen, choices);
  return all;
}

std::string TomlTable::text_or(std::string_view key, std::string_view otherwise) const {
  return has(key) ? text(key) : std::string(otherwise);
}

bool TomlTable::flag(std::string_view key) const {
  return has(key) && required<bool>(*this, place_->table->get(key), key, "true or false").get();
}

std::vector<std::string> TomlTable::texts(std::string_view key) const {
  return list_of<std::string>(*this, place_->table->get(key), key, "a list of strings", value_of);
}

std::vector<std::int64_t> TomlTable::integers(std::string_view key) const {
  return list_of<std::int64_t>(*this, place_->table->get(key), key, "a list of integers", value_of);
}

std::vector<TomlTable> TomlTable::tables(std::string_view key) const {
  return list_of<toml::table>(*this, place_->table->get(key), key, "a list of tables",
                              [this](toml::table const& inner) { return place_->within(inner); });
}

void TomlTable::allow_only(std::vector<std::string> const& known_keys) const {
  for (std::string const& key : keys()) {
    if (std::ranges::find(known_keys, key) != known_keys.end()) continue;
    std::string const hint = did_you_mean(key, known_keys);
    fail(key, fmt::format("unknown key '{}'{}", key, hint.empty() ? "; the keys are: " + joined(known_keys) : hint));
  }
}

void TomlTable::require_format(std::int64_t newest) const {
  if (!has("format")) fail("format", fmt::format("the key 'format' is missing; begin with 'format = {}'", newest));
  std::int64_t const format = integer("format");
  if (format < 1 || format > newest)
    fail("format", fmt::format("format {} is unknown; the newest that this Elab reads is {}", format, newest));
}

void TomlTable::fail(std::string_view key, std::string const& message) const {
  toml::node const* const node = place_->table->get(key);
  toml::source_region const& where = node != nullptr ? node->source() : place_->table->source();
  throw InputError(fmt::format("{}:{}: {}", place_->file, std::max<toml::source_index>(where.begin.line, 1), message));
}

}  // namespace elab
