// Keeps the JSON library, which is slow to compile, out of the rest of the runner.
#include "conformance/runner/oracle_report.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

namespace elab::conformance {

FirstFinding first_finding_in(std::string const& path) try {
  nlohmann::json const report = nlohmann::json::parse(std::ifstream(path));
  nlohmann::json const& finding = report.at("findings").at(0);
  return {finding.at("rule").get<std::string>(), finding.at("line").get<int>()};
} catch (nlohmann::json::exception const&) {
  return {};
}

}  // namespace elab::conformance
