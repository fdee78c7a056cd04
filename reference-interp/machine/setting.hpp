// All that a run is given besides its program: a profile, limits, a host, and who watches it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "support/findings/limits.hpp"
#include "support/profiles/profile.hpp"

namespace elab::machine {

// All of the world outside that a program can reach.
class Host {
 public:
  virtual ~Host() = default;

  // Reads some of standard input, and gives the number of bytes, which is zero at its end.
  virtual std::size_t read(std::span<char> buffer) = 0;
  virtual void write(std::string_view text) = 0;
  virtual void write_error(std::string_view text) = 0;
  // The one folder whose files a program may open; empty if there is none.
  [[nodiscard]] virtual std::string allowed_folder() const = 0;
};

class Chooser;
class Observer;

struct Setting {
  Profile const& profile;
  Limits limits;
  Host& host;
  std::uint64_t seed = 0;
  Chooser* chooser = nullptr;  // with none, whatever is collateral goes from left to right
  Observer* observer = nullptr;
  bool collects_always = false;  // at every allocation, to test the collector
  bool is_literal = false;       // takes no shortcut
  bool keeps_going = false;      // after a breach of scope
  std::span<std::string const> arguments;
};

}  // namespace elab::machine
