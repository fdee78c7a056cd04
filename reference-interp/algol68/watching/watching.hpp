// The literal elaboration, with all that a chooser or an observer must be told besides.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// Has inseparable actions that the paragraphs do not speak of: those on locales, on bounds alone, and of transput.
class Merged : public Elaboration {
 public:
  Merged(checked::Program const& program, machine::Setting const& setting);

  Value elaborate_scene(checked::Unit const& unit, Environ* e) override;
  Value elaborate_pseudo_comment(Native native, Calling const& c) override;
  void before_ascription(checked::Property const& property, Environ* e) override;

  enum class UseOfFiles : std::uint8_t { none, enquiry, transput };

 protected:
  // The paragraph or the pseudo-comment itself, once the machine has been told.
  virtual Value by_paragraph(checked::Unit const& unit, Environ* e) { return Elaboration::elaborate_scene(unit, e); }
  virtual Value by_pseudo_comment(Native native, Calling const& c) { return native(c); }

 private:
  Value yield_for_bounds(checked::Coercion const& dereferencing, Environ* e);

  std::unordered_set<checked::Property const*> contested_;  // their ascriptions can be collateral with their accesses
  std::unordered_set<checked::Unit const*> dereferenced_for_bounds_;
  std::vector<std::optional<UseOfFiles>> uses_of_files_;  // by the numbers of the standard indicators
};

// Tells the observer of each step, environ and ascription too.
class Traced : public Merged {
 public:
  Traced(checked::Program const& program, machine::Setting const& setting);

  Value elaborate_scene(checked::Unit const& unit, Environ* e) override;
  std::unique_ptr<machine::Presence> enter(Environ* established) override;
  void before_ascription(checked::Property const& property, Environ* e) override;

 private:
  [[nodiscard]] bool is_step(checked::Unit const& unit) const;

  machine::Wording::Shape const& shape_of(std::uint32_t mode);

  std::unordered_set<checked::Unit const*> phrases_;
  std::unordered_map<std::uint32_t, checked::Property const*> names_of_routines_;  // by the numbers of their ranges
  std::unordered_map<std::uint32_t, machine::Wording::Shape> shapes_;
  std::size_t ranges_in_source_;  // `evaluate` adds others
  std::unordered_map<std::uint32_t, machine::Locale> locales_;
};

}  // namespace elab::algol68
