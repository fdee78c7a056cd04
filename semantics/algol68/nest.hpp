// The declarations that are in force where a construct is judged.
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
  using Kind = checked::Property::Kind;

  Kind kind = Kind::identifier;
  std::string indicator;
  Span span;
  Mode const* mode = nullptr;             // null for an indication whose mode is still being found
  checked::Property* in_range = nullptr;  // null in the preludes
  std::size_t level = 0;                  // of its layer

  int priority = 0;
  ast::Declarer const* declarer = nullptr;
  std::string_view feature;  // that declares an indication or a label of the preludes
  ast::Definition const* standard_definition = nullptr;
  checked::Standard const* standard = nullptr;
};

// RR 3.0.2: the layers around the construct that is being judged, apart from those of the preludes.
class Nest {
 public:
  explicit Nest(checked::Program& program) : program_(program) {}

  checked::Range& enter(Span span, checked::Range::Kind kind);
  void leave();

  [[nodiscard]] checked::Range& range() const { return *layers_.back().range; }
  [[nodiscard]] std::size_t level() const { return layers_.size(); }

  // Adds it to the newest layer, and to the range of that unless it is in a range already.
  Property& add(Property property);
  // Adds to the newest range a property that no indicator can identify.
  checked::Property& add_to_range(checked::Property property);
  // The properties with that indicator, the newest last.
  [[nodiscard]] std::vector<Property*> const& properties_of(std::string const& indicator) {
    return by_indicator_[indicator];
  }

  // Those of all the layers, the newest last.
  [[nodiscard]] std::vector<Property*> properties() const;

  // RR 7.2.2.c. Between these two a construct is judged that needs an environ, and `applied` gathers what it applies.
  void begin_text(checked::AppliedRanges& applied) { texts_.push_back({level(), &applied}); }
  void end_text() { texts_.pop_back(); }
  // An indicator that is applied here identifies the property.
  void apply(Property const& property);

 private:
  struct Layer {
    checked::Range* range;
    std::vector<Property*> properties;
  };
  struct Text {
    std::size_t level;  // of the layer that it stands in
    checked::AppliedRanges* applied;
  };

  checked::Program& program_;
  std::vector<Layer> layers_;
  std::vector<Text> texts_;
  std::deque<Property> properties_;
  std::unordered_map<std::string, std::vector<Property*>> by_indicator_;
};

}  // namespace elab::algol68
