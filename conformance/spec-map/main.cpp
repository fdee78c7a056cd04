// Writes the map's pages and lists its gaps, when run in the project's root; scripts/spec-map does that.
#include <fmt/core.h>

#include <filesystem>

#include "conformance/spec-map/accounts.hpp"
#include "conformance/spec-map/pages.hpp"
#include "support/files/files.hpp"

namespace {

using namespace elab::conformance;
namespace fs = std::filesystem;

void write_pages(std::vector<Mention> const& mentions) {
  std::map<std::string, std::string> const pages = pages_of(mentions);
  fs::remove_all(map_folder);
  fs::create_directories(map_folder);
  for (auto const& [name, text] : pages) elab::write_file(fs::path(map_folder) / name, text);
}

// Gives whether there are any.
bool print_gaps(std::vector<Mention> const& mentions) {
  bool are_any = false;
  for (elab::Language const language : all_languages)
    for (std::string const& gap : gaps_in(accounts_of(language, sections_of(language), mentions), mentions)) {
      fmt::print("{}\n", gap);
      are_any = true;
    }
  return are_any;
}

}  // namespace

int main(int argc, char** argv) try {
  bool const only_lists = argc == 2 && std::string_view(argv[1]) == "--gaps";
  if (argc > 1 && !only_lists)
    throw std::runtime_error("give no argument, or --gaps to list the gaps and write nothing");
  std::vector<Mention> const mentions = all_mentions();
  if (!only_lists) write_pages(mentions);
  return print_gaps(mentions) ? 1 : 0;
} catch (std::exception const& error) {
  fmt::print(stderr, "spec-map: {}\n", error.what());
  return 2;
}
