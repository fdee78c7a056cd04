// Findings and the catalogue as JSON; docs/command-line.md gives the formats.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "reference-interp/exploration.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"

namespace elab::cli {

std::string json_report(Verdict verdict, std::span<Outcome const> outcomes);
std::string json_report(Exploration const& exploration);

std::string json_list(std::vector<CatalogueEntry> const& rules);
std::string json_list(std::vector<Feature> const& features);

}  // namespace elab::cli
