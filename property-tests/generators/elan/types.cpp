// The types of a generated program, their declarers and their components.
#include "property-tests/generators/elan/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::elan {
namespace {

constexpr int most_size = 6;
constexpr std::string_view field_names[] = {"p", "q", "last field"};

Type const* part_within(Generator& g, int size) {
  Type const* const type = any_type(g);
  return type->size <= size && g.allows("nested-types") ? type : any_plain_type(g);
}

Type row(Generator& g) {
  int const count = g.choices.between(1, 4);
  Type const* const element = part_within(g, most_size / count);
  return {Kind::row, fill("ROW # #", {fixed_integer(g, count), declarer_of(g, element)}),
          std::vector(static_cast<std::size_t>(count), element), count * element->size};
}

Type structure(Generator& g) {
  Type type{.kind = Kind::structure, .size = 0};
  std::vector<std::string> fields;
  for (int const count = g.choices.between(1, 3); std::ssize(fields) < count;) {
    bool const shares_declarer = !fields.empty() && g.choices.chance(30);
    Type const* const field = shares_declarer ? type.parts.back() : part_within(g, most_size / count);
    fields.push_back((shares_declarer ? "" : declarer_of(g, field) + " ") + std::string(field_names[fields.size()]));
    type.parts.push_back(field);
    type.size += field->size;
  }
  type.declarer = "STRUCT (" + joined(fields) + ")";
  return type;
}

Type abstract_type(Generator& g) {
  Type const* const realization = as_realization(g, any_type(g));
  Type type{Kind::abstract, g.new_bold_name("KIND"), {realization}, realization->size};
  g.declarations.push_back(fill("TYPE # = #", {type.declarer, declarer_of(g, realization)}));
  return type;
}

}  // namespace

void add_plain_types(Generator& g) {
  g.types = {{Kind::integer, "INT"}, {Kind::real, "REAL"}, {Kind::boolean, "BOOL"}, {Kind::text, "TEXT"}};
}

// Without displays, abstractors or concretizers there would be no way to make or to print a value of the type.
void add_type(Generator& g) {
  if (g.allows("abstractors") && g.allows("concretizers") && g.chance("abstract-types", 35)) {
    g.types.push_back(abstract_type(g));
    return;
  }
  bool const is_row = g.choices.chance(50);
  if (!g.allows("displays") || !g.allows(is_row ? "rows" : "records")) return;
  Type& type = g.types.emplace_back(is_row ? row(g) : structure(g));
  if (!g.allows("synonyms") || !g.chance("type-synonyms", 70)) return;
  type.synonym = g.new_bold_name("SHAPE");
  g.declarations.push_back(fill("LET # = #", {type.synonym, type.declarer}));
}

Type const* any_plain_type(Generator& g) {
  if (g.chance("reals", 20)) return g.plain(Kind::real);
  if (g.chance("texts", 30)) return g.plain(Kind::text);
  return g.plain(g.choices.chance(25) ? Kind::boolean : Kind::integer);
}

Type const* any_type(Generator& g) {
  Type const* const type = &g.types[g.choices.index(g.types.size())];
  return type->is_plain() ? any_plain_type(g) : type;
}

Type const* as_realization(Generator& g, Type const* type) {
  return type->kind != Kind::real || g.allows("abstract-reals") ? type : g.plain(Kind::integer);
}

std::string declarer_of(Generator& g, Type const* type) {
  return !type->synonym.empty() && g.choices.chance(80) ? type->synonym : type->declarer;
}

std::string fixed_integer(Generator& g, int number) {
  if (!g.chance("synonyms", 30)) return std::to_string(number);
  std::string name = g.new_name("k");
  g.declarations.push_back(fill("LET # = #", {name, number}));
  return name;
}

Object component(Object const& whole, std::size_t index, std::string const& subscript) {
  Object part{whole.text, whole.type->parts[index], whole.is_variable};
  if (whole.type->kind == Kind::row) {
    part.text += " [" + (subscript.empty() ? std::to_string(index + 1) : subscript) + "]";
  } else if (whole.type->kind == Kind::structure) {
    part.text += "." + std::string(field_names[index]);
  } else {
    part.text = (whole.type->opener.empty() ? "CONCR" : whole.type->opener) + " (" + whole.text + ")";
    part.is_variable = whole.is_variable && whole.type->opener.empty();
  }
  return part;
}

}  // namespace elab::property_tests::elan
