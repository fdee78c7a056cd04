#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/algol68/checked.hpp"

namespace elab::algol68 {

// RR 4.8.1.E
struct Property {
  enum class Kind : std::uint8_t { identifier, label, indication, operation, priority };

  Kind kind = Kind::identifier;
  std::string indicator;
  Span span;
  Mode const* mode = nullptr;       // null for an indication whose mode is still being found
  checked::Range* range = nullptr;  // null in the preludes
  std::size_t level = 0;            // of its layer

  std::uint32_t cell = 0;
  bool is_variable = false;
  checked::Label* label = nullptr;
  int priority = 0;
  ast::Declarer const* declarer = nullptr;
  checked::Declarer const** developed = nullptr;
  std::string_view feature;  // that declares an indication of the preludes
  ast::Definition const* standard_definition = nullptr;
  checked::Standard const* standard = nullptr;
};

// RR 3.0.2: the layers around the construct that is being judged, apart from those of the preludes.
class Nest {
 public:
  explicit Nest(checked::Program& program) : program_(program) {}

  checked::Range& enter(Span span, bool local = false);
  // A routine-text or format-text, whose range is then around the environ necessary for it (RR 7.2.2.c).
  checked::Range& enter_text(Span span);
  // Leaves the newest range, and gives the range that it is around.
  checked::Range const* leave();

  [[nodiscard]] checked::Range& range() const { return *layers_.back().range; }
  [[nodiscard]] std::size_t level() const { return layers_.size(); }
  // RR 5.2.3.2.b. Its environ is established from now on.
  checked::Range const& local_range();

  Property& add(Property property);
  // The properties with that indicator, the newest last.
  [[nodiscard]] std::vector<Property*> const& properties_of(std::string const& indicator) {
    return by_indicator_[indicator];
  }

  // Those of all the layers, the newest last.
  [[nodiscard]] std::vector<Property*> properties() const;

  // An indicator applied here identifies the property, whose environ is thus necessary for the texts around.
  void apply(Property const& property);
  // `reach` is to lead from here to the environ of `range`. Its hops are known only after `count_hops`.
  void reach(checked::Reach& reach, checked::Range const* range);
  void count_hops();

 private:
  struct Layer {
    checked::Range* range;
    std::vector<Property*> properties;
    std::size_t necessary = 0;  // for a text, the level of the newest layer outside that it applies
  };

  checked::Program& program_;
  std::vector<Layer> layers_;
  std::vector<std::size_t> texts_;  // the levels of the texts that have been entered
  std::deque<Property> properties_;
  std::unordered_map<std::string, std::vector<Property*>> by_indicator_;
  std::vector<std::pair<checked::Reach*, checked::Range const*>> reaches_;
};

}  // namespace elab::algol68
