// elab prelude: prints ALGOL 68's standard environment.
#include <memory>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "semantics/algol68/prelude/listing.hpp"
#include "support/profiles/features.hpp"
#include "support/text/words.hpp"

namespace elab::cli {

Command prelude_command() {
  struct Options {
    std::string profile = "standard";
    std::string section;
  };
  auto const options = std::make_shared<Options>();
  return {
      "prelude",
      "Print the declarations of ALGOL 68's standard library, the prelude",
      "elab prelude --section 10.2.3.8",
      {{"--profile", "NAME|FILE",
        "The dialect and number sizes: a TOML file, or one of " + joined(shipped_profiles()) + " (default: standard)",
        set_text(options->profile)},
       {"--section", "NUMBER", "Only the declarations of this section of the Revised Report",
        set_text(options->section)}},
      [options] {
        print(algol68::listing_of_preludes(Profile::load(options->profile), options->section));
        return exit_status::success;
      }};
}

}  // namespace elab::cli
