// Where a front end and a checker report what they find.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/catalogue/allowance.hpp"
#include "support/findings/finding.hpp"
#include "support/profiles/profile.hpp"
#include "support/text/sources.hpp"

namespace elab {

// The judging of one program's legality: what is judged, under which profile, and what has been found.
class Judgement {
 public:
  Judgement(Sources& sources, Profile const& profile, Limits const& limits = {})
      : sources_(sources), profile_(profile), allowance_(limits) {}

  [[nodiscard]] Sources& sources() const { return sources_; }
  [[nodiscard]] Profile const& profile() const { return profile_; }
  [[nodiscard]] Allowance& allowance() { return allowance_; }

  void illegal(Rule const& rule, Span span, std::string message, std::vector<Note> notes = {});
  void warn(Rule const& rule, Span span, std::string message, std::vector<Note> notes = {});

  // The program uses an extension here. That is illegal unless the profile has it, and the finding then names the
  // extension, its section and a profile that has it. Either way the caller goes on as if it were allowed.
  void uses_extension(std::string_view feature, Span span);

  // From now on, each use of an extension that the profile has is a warning.
  void warn_of_extensions() { warns_of_extensions_ = true; }

  [[nodiscard]] bool is_legal() const;
  // In source order, with no two alike.
  [[nodiscard]] std::vector<Finding> const& findings() const { return findings_; }

 private:
  void add(Finding finding);

  Sources& sources_;
  Profile const& profile_;
  Allowance allowance_;
  std::vector<Finding> findings_;
  bool warns_of_extensions_ = false;
};

}  // namespace elab
