// Tries each answer by loading the profile that would have it.
#include "conformance/probe/profile_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "conformance/runner/scratch_folder.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {

void ProfileTable::offer(Keys const& keys) {
  Keys const before = keys_;
  for (auto const& key : keys) {
    if (key.second.empty()) continue;
    auto const earlier = std::ranges::find(keys_, key.first, &Keys::value_type::first);
    (earlier != keys_.end() ? *earlier : keys_.emplace_back()) = key;
  }
  ScratchFolder const folder;
  try {
    (void)Profile::load(folder.write("profile.toml", "format = 1\n" + text()));
  } catch (InputError const& error) {
    keys_ = before;
    std::string_view const message = error.what();
    tell_(fmt::format("An answer is left out of the profile, because {}.", message.substr(message.find(": ") + 2)));
  }
}

std::string ProfileTable::text() const {
  std::string text = fmt::format("\n[{}]\n", name_of(language_));
  for (auto const& [key, value] : keys_) text += fmt::format("{} = {}\n", key, value);
  return keys_.empty() ? "" : text;
}

}  // namespace elab::conformance
