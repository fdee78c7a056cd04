// Makes up the types, routines and statements of an algorithm, and writes them by one language's patterns.
#include "property-tests/generators/algorithms/algorithm.hpp"

#include <deque>
#include <optional>

#include "property-tests/generators/algorithms/dialect.hpp"
#include "property-tests/generators/layout.hpp"
#include "support/text/words.hpp"

// Integers stay from 0 to 999, where the languages agree on division. Expressions have no effects.
namespace elab::property_tests::algorithms {
namespace {

constexpr Feature all_features[] = {
    {"texts", 60},       {"rows", 70},      {"records", 60},           {"functions", 80},
    {"actions", 60},     {"operators", 40}, {"recursion", 50},         {"loops", 80},
    {"refinements", 70}, {"exits", 50},     {"numerical-choices", 50}, {"routine-parameters", 30}};

struct Type {
  enum class Kind : std::uint8_t { integer, truth, text, row, record };

  Kind kind = Kind::integer;
  std::string name;
  std::vector<Type const*> parts;  // one for each element or field
};
using Kind = Type::Kind;

struct Object {
  std::string name;
  Type const* type;
  bool is_variable;
};

struct Routine {
  std::string name;
  std::vector<Type const*> parameters;
  Type const* result;  // null for an action, which assigns to its first parameter
  bool is_operator;
};

std::string each_ended(std::vector<std::string> const& phrases) {
  return phrases.empty() ? "" : joined(phrases, ";\n") + ";\n";
}

class Writer {
 public:
  Writer(Choices& choices, Dialect const& dialect) : choices_(choices), dialect_(dialect) {}

  std::string program(int lines) {
    declare_types();
    for (int count = lines / 25 + 1; count > 0; --count) declare_routine();
    std::vector<std::string> const variables = declare_variables(choices_.between(3, 6));
    std::vector<std::string> phrases;
    while (std::ssize(phrases) < lines / 6 + 7) phrases.push_back(statement(2));
    for (Object const& object : objects_) phrases.push_back(print(object.name, object.type));

    return write(dialect_.program,
                 {each_ended(outermost_), each_ended(variables), joined(phrases, ";\n"), take_refinements()}) +
           "\n";
  }

 private:
  // Fills one of the alternatives. This draws one number however many there are, so the languages keep in step.
  std::string write(std::string_view patterns, std::initializer_list<Piece> pieces = {}) {
    std::vector<std::string_view> const alternatives = split(patterns, "¦");
    return fill(alternatives[choices_.index(60) % alternatives.size()], pieces);
  }

  std::string new_name(std::string_view stem) { return std::string(stem) + std::to_string(++names_); }
  [[nodiscard]] Type const* plain(Kind kind) const { return &types_[static_cast<std::size_t>(kind)]; }
  Type const* any_type() {
    Type const* const type = &types_[choices_.index(types_.size())];
    return type->kind == Kind::text && !choices_.has("texts") ? plain(Kind::integer) : type;
  }

  void declare_types() {
    types_ = {{Kind::integer, write(dialect_.integer_type)},
              {Kind::truth, write(dialect_.truth_type)},
              {Kind::text, write(dialect_.text_type)}};
    for (int count = 0; count < 3; ++count) {
      bool const is_row = choices_.chance(50);
      if (!choices_.has(is_row ? "rows" : "records")) continue;
      Type type{is_row ? Kind::row : Kind::record, "TYPE" + letters_for(++names_), {any_type(), any_type()}};
      if (is_row) type.parts.assign(type.parts[0]->parts.empty() ? 4 : 2, type.parts[0]);
      std::initializer_list<Piece> const pieces{
          type.name, is_row ? std::to_string(type.parts.size()) : type.parts[0]->name, type.parts[1]->name};
      if (std::string text = write(is_row ? dialect_.row_type : dialect_.record_type, pieces); !text.empty())
        outermost_.push_back(text);
      type.name = write(is_row ? dialect_.row_name : dialect_.record_name, pieces);
      types_.push_back(type);
    }
  }

  std::vector<std::string> declare_variables(int count) {
    std::vector<std::string> declarations;
    for (; count > 0; --count) {
      Object const object{new_name("v"), choices_.chance(30) ? plain(Kind::integer) : any_type(), true};
      declarations.push_back(write(dialect_.variable, {object.type->name, object.name, source(object.type, 1)}));
      objects_.push_back(object);
    }
    return declarations;
  }

  // A routine sees only its parameters, its own variables and earlier routines.
  void declare_routine() {
    Type const* const integral = plain(Kind::integer);
    bool const is_operator = choices_.chance("operators", 30);
    bool const is_action = !is_operator && choices_.chance("actions", 40);
    if (!is_operator && !is_action && !choices_.has("functions")) return;
    Routine routine{is_operator ? "OPER" + letters_for(++names_) : new_name("f"),
                    {is_action ? any_type() : integral},
                    nullptr,
                    is_operator};
    if (is_operator || choices_.chance(60))
      routine.parameters.push_back(is_operator || is_action ? integral : any_type());
    if (!is_action) routine.result = is_operator || choices_.chance(60) ? integral : any_type();

    std::vector<std::string> parameters;
    std::vector<std::string> names;
    std::vector<std::string> locals;
    for (Type const* const type : routine.parameters) {
      Object const& object = objects_.emplace_back(Object{new_name("a"), type, is_action && objects_.empty()});
      parameters.push_back(
          write(object.is_variable ? dialect_.name_parameter : dialect_.value_parameter, {type->name, object.name}));
      names.push_back(object.name + (object.is_variable ? "" : "x"));
      if (!object.is_variable && !dialect_.parameter_copy.empty())
        locals.push_back(fill(dialect_.parameter_copy, {object.name}));
    }
    for (std::string& declaration : declare_variables(choices_.between(0, 2))) locals.push_back(std::move(declaration));
    may_print_ = is_action;
    std::string const body = is_action ? statements(1) : function_body(routine);
    outermost_.push_back(write(is_action     ? dialect_.action
                               : is_operator ? dialect_.operator_
                                             : dialect_.function,
                               {routine.name, joined(parameters), joined(names), is_action ? "" : routine.result->name,
                                each_ended(locals), body, take_refinements()}));
    routines_.push_back(routine);
    objects_.clear();
    may_print_ = true;
  }

  std::string function_body(Routine const& routine) {
    std::string const first = statement(1);
    std::string result = source(routine.result, 2);
    if (!routine.is_operator && routine.result == plain(Kind::integer) && choices_.chance("recursion", 50)) {
      std::string const count = objects_[0].name;
      std::string const rest = routine.parameters.size() > 1 ? ", " + objects_[1].name : "";
      std::string const again =
          fill("((# (# # 8#) + #) # 997)", {routine.name, count, dialect_.quotient, rest, result, dialect_.remainder});
      result = write(dialect_.choice, {"(" + count + " = 0)", integer(1), again});
    }
    return fill("#;\n#", {first, result});
  }

  std::string take_refinements() {
    std::string text;
    for (std::string const& refinement : refinements_)
      if (!refinement.empty()) text += ".\n" + refinement;
    refinements_.clear();
    return text;
  }

  std::string refined(std::string const& text) {
    if (!choices_.chance("refinements", 15)) return text;
    std::string const name = new_name("step");
    refinements_.push_back(write(dialect_.refinement, {name, text}));
    return write(dialect_.refined, {name, text});
  }

  std::string below(int limit, int fuel) { return fill("(# # #)", {integer(fuel), dialect_.remainder, limit}); }

  // Some part of some object, of the type that is wanted or, if that is null, of any.
  std::optional<Object> part(Type const* wanted, bool must_be_variable, int fuel) {
    for (int tries = 0; tries < 6 && !objects_.empty(); ++tries) {
      Object object = choices_.among(objects_);
      std::vector<std::size_t> route;
      Type const* type = object.type;
      while (type != wanted && !type->parts.empty() && (wanted != nullptr || choices_.chance(70)))
        type = type->parts[route.emplace_back(choices_.index(type->parts.size()))];
      if ((wanted != nullptr && type != wanted) || (must_be_variable && !object.is_variable)) continue;
      for (std::size_t const index : route) {
        std::string const subscript = object.type->kind == Kind::row && fuel > 0
                                          ? below(static_cast<int>(object.type->parts.size()), 0) + " + 1"
                                          : "";
        object.name = component(object.name, object.type, index, subscript);
        object.type = object.type->parts[index];
      }
      return object;
    }
    return {};
  }

  std::string component(std::string const& whole, Type const* type, std::size_t index,
                        std::string const& subscript = "") {
    if (type->kind == Kind::record) return write(dialect_.selection, {whole, index == 0 ? "p" : "q"});
    return write(dialect_.subscription, {whole, subscript.empty() ? std::to_string(index + 1) : subscript});
  }

  std::optional<std::string> call(Type const* result) {
    std::vector<Routine> routines = routines_;
    std::erase_if(routines, [&](Routine const& routine) { return routine.result != result; });
    if (routines.empty()) return {};
    Routine const routine = choices_.among(routines);
    std::vector<std::string> arguments;
    for (Type const* const type : routine.parameters) {
      bool const is_name = result == nullptr && arguments.empty();
      // A part would be found anew at each use in ALGOL N, so its subscripts are fixed.
      std::optional<Object> const object = is_name || !type->parts.empty() ? part(type, is_name, 0) : std::nullopt;
      if (!object && (is_name || !type->parts.empty())) return {};
      arguments.push_back(object ? object->name : value(type, 0));
    }
    if (routine.is_operator) return write(dialect_.formula, {routine.name, arguments[0], arguments[1]});
    if (result != plain(Kind::integer) || arguments.size() > 1 || !choices_.chance("routine-parameters", 50))
      return fill("# (#)", {routine.name, listed(arguments)});
    std::string const twice = new_name("twice");
    outermost_.push_back(write(dialect_.twice, {twice}));
    return write(dialect_.twice_call, {twice, routine.name, arguments[0]});
  }

  std::string integer(int fuel) { return value(plain(Kind::integer), fuel); }
  std::string truth(int fuel) { return value(plain(Kind::truth), fuel); }

  std::string integral_formula(int fuel) {
    switch (choices_.between(0, choices_.has("texts") ? 4 : 3)) {
      case 0: return fill("((# + #) # 997)", {integer(fuel), integer(fuel), dialect_.remainder});
      case 1: return fill("((# * #) # 991)", {integer(fuel), integer(fuel), dialect_.remainder});
      case 2: return write(dialect_.absolute, {fill("(# - #)", {integer(fuel), integer(fuel)})});
      case 3: return fill("(# # (# + 1))", {integer(fuel), dialect_.quotient, below(9, fuel)});
      default: return fill("(# # 997)", {write(dialect_.length, {value(plain(Kind::text), fuel)}), dialect_.remainder});
    }
  }

  std::string truth_formula(int fuel) {
    if (choices_.chance(15)) return write(dialect_.negation, {truth(fuel)});
    if (choices_.chance(25))
      return fill("(# # #)",
                  {truth(fuel), choices_.chance(50) ? dialect_.conjunction : dialect_.disjunction, truth(fuel)});
    Type const* const type = plain(choices_.chance("texts", 25) ? Kind::text : Kind::integer);
    return fill("(# # #)",
                {value(type, fuel), choices_.one_of({"<", "<=", ">", ">=", "=", dialect_.unequal}), value(type, fuel)});
  }

  // An expression of a plain type.
  std::string value(Type const* type, int fuel) {
    if (fuel > 0 && choices_.chance(25))
      if (std::optional<std::string> const text = call(type)) return *text;
    if (fuel > 0 && choices_.chance(10))
      return refined(write(dialect_.choice, {truth(fuel - 1), value(type, fuel - 1), value(type, fuel - 1)}));
    if (fuel > 0 && choices_.chance(70)) {
      if (type->kind == Kind::text)
        return fill("(# + #)", {value(type, fuel - 1), choices_.one_of({"\"xy\"", "\"zz\""})});
      return type->kind == Kind::integer ? integral_formula(fuel - 1) : truth_formula(fuel - 1);
    }
    if (choices_.chance(75))
      if (std::optional<Object> const object = part(type, false, fuel)) return object->name;
    if (type->kind == Kind::text) return std::string(choices_.one_of({"\"\"", "\"ab\"", "\"abc\"", "\"ba\""}));
    if (type->kind == Kind::truth) return write(choices_.chance(50) ? dialect_.yes : dialect_.no);
    return std::to_string(choices_.between(0, choices_.chance(50) ? 9 : 999));
  }

  // An expression for a place where the type is known, so it may be a display.
  std::string source(Type const* type, int fuel) {
    if (type->parts.empty()) return value(type, fuel);
    if (choices_.chance(30))
      if (std::optional<std::string> const text = call(type)) return *text;
    if (choices_.chance(40))
      if (std::optional<Object> const object = part(type, false, fuel)) return object->name;
    std::vector<std::string> parts;
    for (Type const* const part : type->parts) parts.push_back(source(part, fuel - 1));
    if (type->kind == Kind::row) return write(dialect_.row_display, {type->name, listed(parts)});
    return write(dialect_.record_display, {type->name, parts[0], parts[1]});
  }

  std::string print(std::string const& text, Type const* type) {
    if (type->kind == Kind::truth) return write(dialect_.print_integer, {write(dialect_.choice, {text, 1, 0})});
    if (type->parts.empty())
      return write(type->kind == Kind::text ? dialect_.print_text : dialect_.print_integer, {text});
    std::vector<std::string> phrases;
    for (std::size_t index = 0; index < type->parts.size(); ++index)
      phrases.push_back(print(component(text, type, index), type->parts[index]));
    return joined(phrases, ";\n");
  }

  std::string loop(int fuel) {
    std::string const counter = new_name("i");
    int const kind = choices_.between(0, 2);
    std::string const limit = kind == 0 ? truth(1) : below(4, 1);
    objects_.push_back({counter, plain(Kind::integer), false});
    std::string const body = statements(fuel);
    objects_.pop_back();
    return write(kind == 0   ? dialect_.counted_while
                 : kind == 1 ? dialect_.upward_loop
                             : dialect_.downward_loop,
                 {counter, limit, body});
  }

  std::string composed_statement(int fuel) {
    if (choices_.chance("loops", 35)) return loop(fuel);
    if (choices_.chance("numerical-choices", 25))
      return write(dialect_.numerical_choice, {below(3, 1), statement(fuel), statement(fuel), statement(fuel)});
    if (choices_.chance("exits", 30)) {
      std::initializer_list<Piece> const pieces{new_name("part"), statement(fuel), truth(1), statement(fuel)};
      refinements_.push_back(write(dialect_.exit_refinement, pieces));
      return write(dialect_.exit, pieces);
    }
    if (choices_.chance(50)) return write(dialect_.conditional, {truth(2), statements(fuel)});
    return write(dialect_.alternative, {truth(2), statements(fuel), statements(fuel)});
  }

  std::string statement(int fuel) {
    if (fuel > 0 && choices_.chance(35)) return refined(composed_statement(fuel - 1));
    if (may_print_ && choices_.chance(25))
      if (std::optional<std::string> const text = call(nullptr)) return *text;
    if (choices_.chance(70))
      if (std::optional<Object> const object = part(nullptr, true, 1))
        return fill("# := #", {object->name, source(object->type, 2)});
    return may_print_ ? write(dialect_.print_integer, {integer(2)}) : write(dialect_.nothing);
  }

  std::string statements(int fuel) {
    std::vector<std::string> phrases;
    for (int count = choices_.between(1, 2); count > 0; --count) phrases.push_back(statement(fuel));
    return listed(phrases, ";");
  }

  Choices& choices_;
  Dialect const& dialect_;
  std::deque<Type> types_;
  std::vector<Object> objects_;
  std::vector<Routine> routines_;
  std::vector<std::string> outermost_;    // the declarations of types and routines
  std::vector<std::string> refinements_;  // of the routine or the root that is being written
  bool may_print_ = true;
  int names_ = 0;
};

}  // namespace

std::span<Feature const> features() { return all_features; }

std::string program(Choices& choices, Language language, int lines) {
  return Writer(choices, dialect_of(language)).program(lines);
}

}  // namespace elab::property_tests::algorithms
