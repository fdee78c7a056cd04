// elab features: the names that `lacks`, --feature and --without take, or those that a program uses.
#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "cli/terminal.hpp"
#include "conformance/cases/assumptions.hpp"
#include "conformance/cases/vocabulary.hpp"

namespace elab::cli {
namespace {

struct FeaturesOptions {
  std::string path;
  JudgingOptions judging;
};

void list_all(Language language) {
  auto const list = [](std::string_view name, std::string_view summary) {
    print(fmt::format("{:34} {}\n", name, summary));
  };
  for (conformance::Term const& term : conformance::terms_of(language)) list(term.name, term.summary);
  if (language != Language::algol68) return;
  for (conformance::Assumption const& assumption : conformance::assumptions())
    list(assumption.name, std::string(assumption.summary) + " A case declares this.");
}

int list_features(FeaturesOptions const& options) {
  JudgingOptions const& judging = options.judging;
  if (options.path.empty()) {
    list_all(judging.language.empty() ? Language::algol68 : language_named(judging.language));
    return exit_status::success;
  }
  Source const program = judging.read(options.path);
  for (std::string const& name :
       conformance::uses_of(program, judging.language_of(options.path), judging.load_profile()))
    print(name + "\n");
  return exit_status::success;
}

}  // namespace

Command features_command() {
  auto const options = std::make_shared<FeaturesOptions>();
  return {"features",
          "List the constructs and routines that an implementation may lack, or those that a program uses",
          "elab features examples/queens.a68",
          {{"FILE", "", "A program; - is standard input", set_text(options->path)},
           {"--lang", "NAME", "The language (default: that of the file, or algol68)",
            set_choice(options->judging.language, language_names())},
           {"--profile", "NAME|FILE", "Read the program under this profile (default: standard)",
            set_text(options->judging.profile)}},
          [options] { return list_features(*options); }};
}

}  // namespace elab::cli
