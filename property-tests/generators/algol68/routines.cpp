// RR 5.4.1, 5.4.3: makes routine-texts, recursive ones among them, and the actual parameters of calls.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A routine that calls itself with an ever smaller first parameter.
std::string recursive_body(Generator& g, Mode const* mode, Context const& body, std::string const& own_name,
                           std::string const& first) {
  Mode const* const yield = mode->tail();
  Context again = body.range();
  Mode const rest{.kind = Kind::procedure, .parts = {mode->parts.begin() + 1, mode->parts.end()}};
  std::string const others =
      actual_parameters(g, &rest, again.yielding(yield->is(Kind::void_) ? again.depth : 0, true));
  std::string call = fill("# (# OVER 8#)", {own_name, first, others.empty() ? "" : ", " + others});
  if (!yield->is(Kind::void_)) {
    std::string const tag = g.new_tag("rest");
    call = fill("# # = #", {declarer(g, yield, Victal::formal, again), tag, call});
    g.declare(again, {Role::identifier, tag, yield, 0, body.scope});
  }
  std::string const last = strong(g, yield, body).text;
  return conditional(g, first + " = 0", last, fill("#;\n#", {call, strong(g, yield, again)}));
}

}  // namespace

// Only a routine that yields void has effects, and only such a routine is called as a statement.
Unit routine_text(Generator& g, Mode const* mode, Context const& context, std::string const& own_name) {
  Mode const* const yield = mode->tail();
  bool const has_effects = yield->is(Kind::void_);
  Context body = context;
  // A routine may outlive the fence within which it is made, so it takes nothing from there if it has effects.
  int const scope = has_effects && !context.is_free() ? std::min(context.scope, context.fence - 1) : context.scope;
  g.declare(body, {.role = Role::routine, .scope = scope});
  body = body.range().yielding(scope, true);
  body.fence = has_effects ? 0 : body.depth;
  std::vector<std::string> spare_tags =
      own_name.empty() && mode->parts.size() > 1 ? hide_some(g, body) : std::vector<std::string>{};

  std::vector<std::string> parameters;
  std::vector<std::string> tags;
  for (std::size_t index = 0; index + 1 < mode->parts.size(); ++index) {
    Mode const* const parameter = mode->parts[index];
    tags.push_back(index < spare_tags.size() ? spare_tags[index] : g.new_tag("a"));
    bool const shares = index > 0 && parameter == mode->parts[index - 1];
    parameters.push_back((shares ? "" : declarer(g, parameter, Victal::formal, body) + " ") + tags.back());
    // A caller passes nothing newer than the yield that it wants, so a parameter may be yielded.
    if (!parameter->has_routine_in_name)
      g.declare(body, {Role::identifier, tags.back(), parameter, 0, has_effects ? body.depth : std::max(scope, 1)});
  }
  std::string const head =
      fill(parameters.empty() ? "#2" : "(#1) #2", {joined(parameters), declarer(g, yield, Victal::formal, body)});
  if (!own_name.empty())
    return {fill("#:\n  #", {head, recursive_body(g, mode, body, own_name, tags[0])}), level::unit};
  return {fill("#:\n  #", {head, has_effects && body.fuel > 0 ? enclosed_clause(g, yield, Sort::strong, body)
                                                              : strong(g, yield, body)}),
          level::unit};
}

std::string actual_parameters(Generator& g, Mode const* procedure, Context const& context) {
  std::vector<std::string> parameters;
  for (std::size_t index = 0; index + 1 < procedure->parts.size(); ++index)
    parameters.push_back(strong(g, procedure->parts[index], context.aside()).text);
  return listed(parameters);
}

}  // namespace elab::property_tests::algol68
