#pragma once

#include <span>
#include <string>
#include <vector>

#include "reference-interp/exploration.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"

// Findings and the catalogue as JSON; docs/command-line.md gives the formats.
namespace elab::cli {

std::string json_report(Verdict verdict, std::span<Outcome const> outcomes);
std::string json_report(Exploration const& exploration);
// SARIF 2.1.0.
std::string sarif_report(std::span<Outcome const> outcomes);

std::string json_list(std::vector<CatalogueEntry> const& rules);
std::string json_list(std::vector<Feature> const& features);

}  // namespace elab::cli
