// Finds the mode that a declarer specifies, and resolves the mode-indications of a range.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/mode_graph.hpp"
#include "semantics/algol68/prelude/steps.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

using Spelling = ModeGraph::Spelling;

constexpr Rule mode_not_well_formed{"a68.mode-not-well-formed", "7.4.1"};

int collapsed(Profile const& profile, int size) {
  if (size == 0 || size == ast::word_size || !profile.has("sizes-collapse")) return size;
  return static_cast<int>(std::clamp<std::int64_t>(size, -profile.integer("algol68.extra-shorths"),
                                                   profile.integer("algol68.extra-lengths")));
}

// RR 10.1.3 Step 7
Mode const* mode_suggested_by(Checker& c, ast::PseudoComment const& comment) {
  static constexpr std::pair<std::string_view, Kind> kinds[] = {
      {"void", Kind::void_},        {"boolean", Kind::boolean}, {"character", Kind::character},
      {"integral", Kind::integral}, {"real", Kind::real},       {"bits", Kind::bits},
      {"bytes", Kind::bytes},       {"format", Kind::format},   {"rows", Kind::any_rows},
      {"outtype", Kind::outtype},   {"intype", Kind::intype}};
  std::string_view words = comment.words;
  int const size = steps::take_size(words);
  for (auto const& [word, kind] : kinds)
    if (word == words) return sized_mode(c, kind, size);
  throw std::logic_error("no mode is suggested by the pseudo-comment " + comment.words);
}

// RR 4.6.1: the spellings that declarers specify. A formal declarer specifies a deflexed mode.
class Speller {
 public:
  explicit Speller(Checker& c) : c_(c), graph_(c.modes) {}

  Spelling spell(ast::Declarer const& declarer, bool formal) {
    if (auto const known = c_.specified.find({&declarer, formal}); known != c_.specified.end())
      return graph_.known(known->second);
    Spelling const spelling = std::visit([&](auto const& form) { return spelling_of(form, formal); }, declarer.form);
    spelt_.push_back({{&declarer, formal}, spelling});
    return spelling;
  }

  Spelling spelling_of(Property& indication, bool formal) {
    if (indication.mode == nullptr)
      if (auto const* const comment = std::get_if<ast::PseudoComment>(&indication.declarer->form))
        indication.mode = mode_suggested_by(c_, *comment);
    if (indication.mode != nullptr) return graph_.known(formal ? c_.modes.deflexed(indication.mode) : indication.mode);
    auto const [entry, is_new] = spellings_.try_emplace(&indication);
    if (is_new) {
      entry->second = {graph_.indication(), graph_.indication()};
      indications_.push_back(&indication);
    }
    return formal ? entry->second.deflexed : entry->second.plain;
  }

  // Finds the modes of all that has been spelt, and of the indications that it applies.
  ModeGraph const& resolve() {
    for (std::size_t done = 0; done != indications_.size();) {
      Property* const indication = indications_[done++];
      graph_.define(spellings_[indication].plain, spell(*indication->declarer, false));
      graph_.define(spellings_[indication].deflexed, spell(*indication->declarer, true));
    }
    graph_.resolve();
    for (Property* indication : indications_) give_mode(*indication);
    for (auto const& [declarer, spelling] : spelt_) c_.specified.emplace(declarer, graph_.mode_of(spelling));
    return graph_;
  }

 private:
  struct Spellings {
    Spelling plain;
    Spelling deflexed;
  };

  void give_mode(Property& indication) {
    auto const [plain, deflexed] = spellings_[&indication];
    Mode const* const mode = indication.mode = graph_.mode_of(plain);
    if ((mode->is(Kind::structure) || mode->is(Kind::union_)) && !mode->is_complex() && mode->indication.empty())
      mode->indication = indication.indicator;
    bool const lacks_yin = graph_.lacks_yin(plain);
    if (!lacks_yin && !graph_.lacks_yang(plain) && !graph_.lacks_yang(deflexed) && !graph_.lacks_yin(deflexed)) return;
    c_.judgement.illegal(
        mode_not_well_formed, indication.span,
        fmt::format("`{}` is not well formed: it contains itself without a {} in between", indication.indicator,
                    lacks_yin ? "REF or PROC" : "STRUCT or a PROC with parameters"));
  }

  Spelling spelling_of(ast::Indicator const& indication, bool formal) {
    Property* const property = identify_indication(c_, indication);
    return property != nullptr ? spelling_of(*property, formal) : graph_.known(c_.modes.erroneous());
  }

  Spelling spelling_of(ast::PseudoComment const& comment, bool /*formal*/) {
    return graph_.known(mode_suggested_by(c_, comment));
  }

  Spelling spelling_of(ast::ReferenceDeclarator const& declarator, bool /*formal*/) {
    return graph_.compose({.kind = Kind::reference}, {spell(*declarator.referent, false)});
  }

  Spelling spelling_of(ast::StructureDeclarator const& declarator, bool formal) {
    Head head{.kind = Kind::structure};
    std::vector<Spelling> fields;
    for (ast::Portrayer const& portrayer : declarator.portrayers) {
      fields.insert(fields.end(), portrayer.selectors.size(), spell(*portrayer.declarer, formal));
      for (ast::Indicator const& selector : portrayer.selectors) head.selectors.push_back(selector.text);
    }
    return graph_.compose(std::move(head), std::move(fields));
  }

  Spelling spelling_of(ast::RowsDeclarator const& declarator, bool formal, bool flexible = false) {
    return graph_.compose(
        {.kind = Kind::rows, .rank = static_cast<int>(declarator.rowers.size()), .flexible = flexible},
        {spell(*declarator.element, formal)});
  }

  // FLEX may stand before an indication for rows. Anything else after it is reported with the declarer's other faults.
  Spelling spelling_of(ast::FlexibleDeclarator const& declarator, bool formal) {
    if (formal) return spell(*declarator.rows, true);
    ast::Declarer const* rows = &*declarator.rows;
    std::set<Property const*> passed;
    while (auto const* indication = std::get_if<ast::Indicator>(&rows->form)) {
      Property const* const property = identify_indication(c_, *indication);
      if (property == nullptr || !passed.insert(property).second) break;
      if (Mode const* const mode = property->mode)
        return graph_.known(mode->is(Kind::rows) ? c_.modes.rows_of(mode->tail(), mode->rank, true) : mode);
      rows = property->declarer;
    }
    auto const* const found = std::get_if<ast::RowsDeclarator>(&rows->form);
    return found != nullptr ? spelling_of(*found, false, true) : spell(*declarator.rows, false);
  }

  std::vector<Spelling> spell_formally(std::vector<ast::Declarer> const& declarers) {
    std::vector<Spelling> spellings;
    spellings.reserve(declarers.size());
    for (ast::Declarer const& declarer : declarers) spellings.push_back(spell(declarer, true));
    return spellings;
  }

  Spelling spelling_of(ast::ProcedureDeclarator const& declarator, bool /*formal*/) {
    std::vector<Spelling> parts = spell_formally(declarator.parameters);
    parts.push_back(spell(*declarator.yield, true));
    return graph_.compose({.kind = Kind::procedure}, std::move(parts));
  }

  Spelling spelling_of(ast::UnionDeclarator const& declarator, bool /*formal*/) {
    return graph_.compose({.kind = Kind::union_}, spell_formally(declarator.members));
  }

  Checker& c_;
  ModeGraph graph_;
  std::vector<Property*> indications_;
  std::vector<std::pair<decltype(Checker::specified)::key_type, Spelling>> spelt_;
  std::map<Property const*, Spellings> spellings_;
};

}  // namespace

Mode const* sized_mode(Checker& c, Kind kind, int size) {
  return c.modes.plain(kind, collapsed(c.judgement.profile(), size));
}

void note_size(Checker& c, int size, Span span) {
  if (collapsed(c.judgement.profile(), size) != size) c.judgement.uses_extension("sizes-collapse", span);
}

Mode const* mode_of(Checker& c, ast::Declarer const& declarer, Victal victal) {
  if (auto const* indication = std::get_if<ast::Indicator>(&declarer.form)) {
    Property* const property = identify_indication(c, *indication);
    if (property == nullptr) return c.modes.erroneous();
    if (property->mode == nullptr) resolve_indications(c, {property});
    return victal == Victal::formal ? c.modes.deflexed(property->mode) : property->mode;
  }
  if (auto const known = c.specified.find({&declarer, victal == Victal::formal}); known != c.specified.end())
    return known->second;
  Speller speller(c);
  Spelling const spelling = speller.spell(declarer, victal == Victal::formal);
  return speller.resolve().mode_of(spelling);
}

// RR 5.4.1.1.b to d
Mode const* mode_of(Checker& c, ast::RoutineText const& text) {
  std::vector<Mode const*> parts;
  parts.reserve(text.declarative.size() + 2);
  for (ast::Parameters const& parameters : text.declarative)
    parts.insert(parts.end(), parameters.identifiers.size(), mode_of(c, *parameters.declarer, Victal::formal));
  parts.push_back(mode_of(c, *text.yield, Victal::formal));
  return c.modes.compose({.kind = Kind::procedure}, std::move(parts));
}

void resolve_indications(Checker& c, std::vector<Property*> const& indications) {
  Speller speller(c);
  for (Property* indication : indications) speller.spelling_of(*indication, false);
  speller.resolve();
}

}  // namespace elab::algol68
