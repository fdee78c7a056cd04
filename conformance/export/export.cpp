// Decides what each case asks of the implementation, and makes its files and the manifest.
#include "conformance/export/export.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <span>
#include <utility>

#include "conformance/export/folder.hpp"
#include "conformance/export/formats.hpp"
#include "conformance/runner/plan.hpp"
#include "conformance/runner/trial.hpp"
#include "support/files/embedded_file.hpp"
#include "support/text/input_error.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> licence();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

// Those that the manifest of an earlier export lists. It is to be replaced, so it is not recorded as an input.
std::vector<std::string> earlier_files(std::string const& folder) {
  if (is_unused(folder)) return {};
  fs::path const path = fs::path(folder) / manifest_name;
  std::error_code ignored;
  Json const earlier = fs::is_regular_file(path, ignored) ? Json::parse(std::ifstream(path), nullptr, false) : Json();
  if (!earlier.is_object() || !earlier.contains("files") || earlier.value("command", Json()) != "export")
    throw InputError(fmt::format("--out: {} is neither an empty folder nor an earlier export", folder));
  std::vector<std::string> names;
  for (Json const& name : earlier.at("files"))
    if (name.is_string()) names.push_back(name.get<std::string>());
  return names;
}

// One that takes the case as it stands. GCC's harness has no way to choose a profile.
Implementation taking_anything(Case const& tried, std::string const& format) {
  Implementation any{.languages = language_names(), .run = {"{arguments}"}};
  if (format == "plain") any.profiles = {tried.profile};
  return any;
}

class Export {
 public:
  explicit Export(std::string format) : format_(std::move(format)) {}

  void add(Case const& tried, Implementation const& implementation) {
    Plan plan = plan_for(tried, implementation);
    if (plan.obstacle.empty() && plan.demand && plan.demand->is_departure)
      plan.obstacle = "the implementation's profile departs from the definition here";
    if (plan.obstacle.empty() && !can_be_tried(tried, implementation)) plan.obstacle = "its legal twin is left out";
    if (!plan.obstacle.empty()) return leave_out(tried, plan.obstacle);

    Exported exported{tried, std::move(plan.presentation.files), plan.demand ? plan.demand->expect : tried.expect};
    if (tried.language == Language::algol68) exported.stropping = stropping_for(tried, implementation);
    if (auto const known = implementation.known_failures.find(tried.name); known != implementation.known_failures.end())
      exported.known_failure = known->second;
    // The header has left empty lines, whose numbers matter to no harness.
    for (Source& file : exported.files) file.text.erase(0, file.text.find_first_not_of('\n'));
    Written const written = format_ == "plain" ? in_plain_format(exported) : in_dejagnu_format(exported);
    if (!written.obstacle.empty()) return leave_out(tried, written.obstacle);
    cases_.push_back(entry_for(exported, written));
  }

  ExportCounts write_to(std::string const& folder, Json implementation) && {
    if (cases_.empty())
      throw InputError(fmt::format("none of the cases can be exported; {} is left out because {}",
                                   left_out_.at(0).value("case", ""), left_out_.at(0).value("why", "")));
    ExportCounts const counts{cases_.size(), left_out_.size()};
    take({"LICENSE.elab", std::string(embedded::licence().front().text)});
    Json names = Json::array();
    for (auto const& file : files_) names.push_back(file.first);
    Json const manifest{{"format", 1},
                        {"command", "export"},
                        {"layout", format_},
                        {"implementation", std::move(implementation)},
                        {"cases", std::move(cases_)},
                        {"left-out", std::move(left_out_)},
                        {"files", std::move(names)}};
    replace_export(folder, manifest.dump(2, ' ', false, Json::error_handler_t::replace) + "\n", files_,
                   earlier_files(folder));
    return counts;
  }

 private:
  void leave_out(Case const& tried, std::string const& why) {
    left_out_.push_back({{"case", tried.name}, {"why", why}});
  }

  // Gives its name. Cases may share a module.
  std::string const& take(Source const& file) {
    auto const [known, is_new] = files_.emplace(file.name, file.text);
    if (!is_new && known->second != file.text)
      throw InputError(fmt::format("two cases have different files that would both be {}", file.name));
    return known->first;
  }
  Json take_all(std::span<Source const> files) {
    Json names = Json::array();
    for (Source const& file : files) names.push_back(take(file));
    return names;
  }

  Json entry_for(Exported const& exported, Written const& written) {
    Case const& from = exported.from;
    Json entry{{"case", from.name},
               {"language", std::string(name_of(from.language))},
               {"section", from.section},
               {"description", from.description},
               {"profile", from.profile},
               {"verdict", std::string(name_of(exported.expect.verdict))},
               {"program", take(written.programs.front())}};
    if (written.programs.size() > 1) entry["further-files"] = take_all(std::span(written.programs).subspan(1));
    if (!exported.stropping.empty()) entry["stropping"] = exported.stropping;
    if (!from.arguments.empty()) entry["arguments"] = from.arguments;
    if (written.input) entry["input"] = take(*written.input);
    if (!written.outputs.empty()) entry["outputs"] = take_all(written.outputs);
    if (!from.twin.empty()) entry["twin"] = fs::path(from.name).replace_filename(from.twin).lexically_normal().native();
    if (exported.known_failure) entry["known-failure"] = exported.known_failure->why;
    return entry;
  }

  std::string format_;
  std::map<std::string, std::string> files_;
  Json cases_ = Json::array();
  Json left_out_ = Json::array();
};

}  // namespace

std::vector<std::string> export_formats() { return {"plain", "dejagnu"}; }

ExportCounts export_cases(std::vector<Case> const& cases, std::optional<Implementation> const& implementation,
                          std::string const& format, std::string const& folder) {
  Export all(format);
  for (Case const& tried : cases) all.add(tried, implementation ? *implementation : taking_anything(tried, format));
  return std::move(all).write_to(folder, implementation ? Json(implementation->name) : Json());
}

}  // namespace elab::conformance
