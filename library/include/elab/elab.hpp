// Elab's oracle and generators, for the tests of an implementation. Calls share no state, so any number of threads may
// make them at once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace elab {
namespace v1 {

enum class Language { algol68, elan, algoln };

// `legal` comes only from `check`. `limit` is one of Elab's own limits, and no judgement on the program.
enum class Verdict { legal, defined, illegal, undefined, limit };

enum class Severity { illegal, undefined, limit, warning };

// A profile, an option or an included file is bad. Any other exception is a fault in Elab.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Options {
  Language language = Language::algol68;
  std::string profile = "standard";  // the name of a shipped one, or the path of a TOML file
  std::string path;                  // for findings, and the files that a program includes; may be empty
  std::string input;                 // standard input
  std::uint64_t seed = 0;            // where random numbers start

  // The limits. Zero seconds, steps or output is no limit. A step is a call, a jump or a turn of a loop.
  double timeout = 0;
  std::uint64_t max_steps = 0;
  std::size_t max_output = std::size_t{256} << 20U;
  std::size_t max_memory = std::size_t{4} << 30U;
  std::size_t max_nesting = 10'000;

  // For `run`, as `--literal` and `--keep-going` on the command line.
  bool literal = false;
  bool keep_going = false;

  std::vector<std::string> arguments = {};  // for a program whose profile lets it ask for them
};

// Columns count characters. Line 0 is no particular place.
struct Note {
  std::string message;
  std::string file;
  int line = 0;
  int column = 0;
};

struct Finding : Note {
  Severity severity = Severity::illegal;
  std::string rule;     // such as "a68.assign-scope"
  std::string section;  // such as "5.2.1.2.b"
  std::vector<Note> notes;
  std::string text;  // all of it as the command line prints it
};

struct Result {
  Verdict verdict = Verdict::legal;
  std::vector<Finding> findings;  // first the one that decides the verdict
  std::string output;             // up to where the elaboration ended
  std::string error_output;
};

// Legality alone.
Result check(std::string_view source, Options const& options = {});

// Checks a program, and elaborates it with whatever is collateral going from left to right. Its files live in memory.
Result run(std::string_view source, Options const& options = {});

// What the orders of elaboration lead to. The verdict is `undefined` if any order is, and else `limit` unless all were
// tried. The output is that from left to right.
struct Outcomes : Result {
  std::vector<std::string> permitted_outputs;  // of the orders that are defined, no two alike
  bool is_complete = false;
};
// Zero runs is no bound.
Outcomes explore(std::string_view source, Options const& options = {}, std::uint64_t max_runs = 100'000);

// All that decides a generated program, apart from its seed and Elab's version.
struct Recipe {
  Language language = Language::algol68;
  int lines = 0;                     // about how many; zero leaves it to the seed
  std::vector<std::string> without;  // some of `generator_features`
  bool is_near_miss = false;         // the program is to break one rule of legality
  bool is_undefined = false;         // one phrase is to be undefined
  std::string profile;               // whose extensions and library it may use; none if empty
};

struct Generated {
  std::string source;
  std::string broken_rule;  // of a near miss or an undefined program
};

Generated generate(std::uint64_t seed, Recipe const& recipe = {});
std::vector<std::string> generator_features(Language language);

// The shortest program that edits lead to, each of which keeps `still_fails` true.
std::string reduce(std::string_view source, std::function<bool(std::string const&)> const& still_fails,
                   Options const& options = {});

std::string_view to_string(Verdict verdict);
std::string_view version();

}  // namespace v1

// Not an inline namespace, since Elab has some of these names within itself too.
using namespace v1;

}  // namespace elab
