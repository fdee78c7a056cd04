// Makes a clause that applies one form of edge_forms.cpp, with each of its operators and spellings, to edge operands.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A form at one size.
class Application {
 public:
  Application(Generator& g, EdgeForm const& form, int size)
      : are_truths_(form.shown == 't'),
        variants_(settled_variants(g, form.pattern, size, most_variants(form))),
        result_(showing(g, form.shown, size)) {
    for (char const kind : form.operands) operands_.push_back(edge_operands(g, kind, size, operands_wanted(form)));
  }

  [[nodiscard]] bool has_operands() const {
    return std::ranges::none_of(operands_, [](Operands const& some) { return some.units.empty(); });
  }

  // Each pair of operands from two rows.
  [[nodiscard]] std::string in_loops() const {
    if (operands_.size() == 1) return in_loop(0, [](std::size_t) { return std::pair("x", "x"); });
    return fill("(#;\n #;\n #FOR i TO UPB a DO FOR j TO UPB b\n DO # x = a[i]; # y = b[j];\n  #\n OD OD)",
                {row_of(operands_[0], "a"), row_of(operands_[1], "b"), show(), operands_[0].declarer,
                 operands_[1].declarer, shown([](std::size_t) { return std::pair("x", "y"); })});
  }

  // One operand stands in the formula, where a compiler may turn a division into a shift.
  [[nodiscard]] std::string with_constant(bool is_left) const {
    return in_loop(
        is_left ? operands_.size() - 1 : 0,
        [&](std::size_t turn) {
          return is_left ? std::pair(constant(0, turn), std::string("x"))
                         : std::pair(std::string("x"), constant(1, turn));
        },
        operands_.size() == 1 ? 1 : least_constants);
  }

  // Both operands stand in the formula, so a compiler may fold it.
  [[nodiscard]] std::string in_place() const {
    auto const pair = [&](std::size_t turn) { return std::pair(constant(0, turn), constant(1, turn)); };
    return fill("(##)", {show(), shown(pair, least_constants)});
  }

 private:
  static constexpr std::size_t least_constants = 4;

  // A long form is not written out often.
  static std::size_t most_variants(EdgeForm const& form) {
    return form.shown == 't' ? 6 : form.pattern.starts_with('(') ? 3 : 4;
  }

  // Fewer, the longer their results take to print.
  [[nodiscard]] std::size_t operands_wanted(EdgeForm const& form) const {
    if (form.operands.size() == 1) return 12;
    if (are_truths_) return 8;
    bool const is_slow = std::string_view("fzs").find(form.shown) != std::string_view::npos;
    return (is_slow ? 6 : 8) - (variants_.size() > 1 ? 1 : 0) - (variants_.size() > 2 ? 1 : 0);
  }

  [[nodiscard]] std::string constant(std::size_t side, std::size_t turn) const {
    std::vector<std::string> const& units = operands_[std::min(side, operands_.size() - 1)].units;
    return units[turn % units.size()];
  }

  [[nodiscard]] std::string show() const {
    return are_truths_ ? "" : "PROC show = (" + result_.declarer + " r) VOID:\n  " + result_.statement + ";\n";
  }

  // Prints each variant, and goes round them again until there have been `least` turns.
  template <class Pair>
  [[nodiscard]] std::string shown(Pair pair, std::size_t least = 1) const {
    std::vector<std::string> units;
    for (std::size_t turn = 0; turn < std::max(least, variants_.size()); ++turn) {
      auto const [left, right] = pair(turn);
      std::string const unit = fill(variants_[turn % variants_.size()], {left, right});
      units.push_back(are_truths_ ? unit : fill("show (#)", {unit}));
    }
    return are_truths_ ? line_of(listed(units)) : listed(units, ";");
  }

  template <class Pair>
  [[nodiscard]] std::string in_loop(std::size_t side, Pair pair, std::size_t least = 1) const {
    return fill("(#;\n #FOR i TO UPB a\n DO # x = a[i]; # OD)",
                {row_of(operands_[side], "a"), show(), operands_[side].declarer, shown(pair, least)});
  }

  bool are_truths_;
  std::vector<std::string> variants_;
  Showing result_;
  std::vector<Operands> operands_;
};

}  // namespace

Phrase edge_formulas(Generator& g) {
  EdgeForm const& form = some_edge_form(g.choices);
  int const size = edge_size(g);
  if (!passes(g, form.gates, size)) return {};
  Application const application(g, form, size);
  if (!application.has_operands()) return {};
  if (g.choices.chance(12)) return application.in_place();
  if (form.operands.size() == 2 && g.choices.chance(18)) return application.with_constant(g.choices.chance(30));
  return application.in_loops();
}

}  // namespace elab::property_tests::algol68
