// Marks the places in a generated text where a faulty phrase could be inserted, and takes the marks out again.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr char site_opener = '\1';
constexpr char site_closer = '\2';

}  // namespace

std::string Generator::site(Context const& context) {
  sites.push_back(context);
  return site_opener + std::to_string(sites.size() - 1) + site_closer;
}

Unmarked unmarked(std::string_view marked) {
  Unmarked result;
  for (std::size_t at = 0; (at = marked.find(site_opener)) != std::string_view::npos;) {
    std::size_t const closer = marked.find(site_closer, at);
    result.text += marked.substr(0, at);
    result.sites.push_back({result.text.size(), std::stoul(std::string(marked.substr(at + 1, closer - at - 1)))});
    marked.remove_prefix(closer + 1);
  }
  result.text += marked;
  return result;
}

}  // namespace elab::property_tests::algol68
