// Follows an implementation's commands to the files behind them, and sums up their contents.
#include "property-tests/campaigns/fingerprint.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <map>

#include "conformance/cases/texts.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

namespace fs = std::filesystem;

std::string contents_of(fs::path const& file) {
  std::string bytes;
  std::ifstream stream(file, std::ios::binary);
  for (std::array<char, 65536> buffer{}; stream.read(buffer.data(), buffer.size()).gcount() > 0;)
    bytes.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
  return bytes;
}

class Files {
 public:
  // An argument may be any file, a program on the path, or a script for a shell.
  void add_argument(std::string const& argument) {
    if (argument.starts_with('/')) add(argument);
    add_programs_in(argument, {});
  }

  [[nodiscard]] std::string text() const {
    std::string text;
    for (auto const& [file, sum] : sums_) text += fmt::format("{:x} ", sum);
    return text;
  }

 private:
  void add(fs::path const& file) {
    constexpr std::size_t longest_script = 65536;
    std::error_code error;
    fs::path const real = fs::canonical(file, error);
    if (error || !fs::is_regular_file(real, error) || sums_.contains(real)) return;
    std::string const bytes = contents_of(real);
    sums_[real] = fingerprint(bytes);
    if (bytes.size() <= longest_script && bytes.find('\0') == std::string::npos)
      add_programs_in(bytes, real.parent_path());
  }

  // Only programs count here, since a script may also name a file that it writes.
  void add_programs_in(std::string_view script, fs::path const& folder) {
    for (std::size_t at = 0, end = 0; at < script.size(); at = end + 1) {
      end = std::min(script.find_first_of(" \t\n\"'`;|&()<>={}", at), script.size());
      std::string const word(script.substr(at, end - at));
      if (word.empty() || word.starts_with('-')) continue;
      add_program(word);
      // As in "$here/build/cc", where the variable is likely to be the script's own folder.
      if (!folder.empty() && conformance::contains(word, "/")) add_program(folder / word.substr(word.find('/') + 1));
    }
  }

  void add_program(std::string const& name) {
    if (std::string const file = conformance::found_on_path(name); !file.empty()) add(file);
  }

  std::map<std::string, std::uint64_t> sums_;
};

}  // namespace

std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 14695981039346656037U;
  for (char const c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 1099511628211U;
  return hash;
}

std::uint64_t fingerprint(Profile const& profile) { return fingerprint(profile.name() + contents_of(profile.name())); }

std::uint64_t fingerprint(conformance::Implementation const& implementation) {
  conformance::Implementation const& it = implementation;
  std::string text = fmt::format("{}\n{} {} {} {:x}\n{}\n{}\n{}\n", it.name, it.is_oracle, it.stropping, it.line_width,
                                 it.profile ? fingerprint(*it.profile) : 0, it.file, it.prologue, it.epilogue);
  for (auto const* const list : {&it.profiles, &it.lacks, &it.lacks_sections, &it.shape}) text += joined(*list) + "\n";
  for (auto const* const sign : {&it.rejection, &it.run_time_error, &it.limit, &it.internal_error})
    text += sign->as_toml();
  Files files;
  for (auto const* const command : {&it.check, &it.compile_module, &it.compile, &it.run, &it.needs}) {
    text += conformance::shell_text(*command) + "\n";
    for (std::string const& argument : *command)
      files.add_argument(conformance::replaced(argument, "{elab}", "/proc/self/exe"));
  }
  return fingerprint(text + files.text());
}

}  // namespace elab::property_tests
