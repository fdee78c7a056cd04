// One language's table of the profile that probing writes.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "conformance/probe/probe.hpp"

namespace elab::conformance {

class ProfileTable {
 public:
  // A key with its value as TOML. An empty value is no answer.
  using Keys = std::vector<std::pair<std::string, std::string>>;

  ProfileTable(Language language, Tell tell) : language_(language), tell_(std::move(tell)) {}

  // Sets them together. Answers that no profile can have are wrong ones, so those are left for the suite to blame.
  void offer(Keys const& keys);
  void offer(std::string const& key, std::string const& value) { offer({{key, value}}); }
  [[nodiscard]] std::string text() const;

 private:
  Language language_;
  Tell tell_;
  Keys keys_;
};

}  // namespace elab::conformance
