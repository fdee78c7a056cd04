// `--keep-going`: a breach of scope is noted, and the elaboration goes on. That is safe because every environ is then
// in traced storage, where it lasts for as long as any value needs it.
#include <cstdint>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/machine/breaches.hpp"

namespace elab::algol68 {
namespace {

struct Noted : PreludeState {
  explicit Noted(Elaboration& m) : last(m.heap().keep(Value())) {}
  Value& last;
  std::set<std::tuple<std::uint32_t, std::uint32_t, std::string_view>> places;
  std::vector<Finding> findings;
};

}  // namespace

// What has outlived its environ goes on to breach each clause that it is yielded through, which is nothing new.
void go_on_after_breach(Elaboration& m, Value newer, Rule const& rule, Span at, std::string message,
                        std::vector<Note> notes) {
  auto& noted = m.state<Noted>();
  Value const last = std::exchange(noted.last, newer);
  if (last.is_defined() && last.block() == newer.block() && last.index() == newer.index()) return;
  if (noted.places.emplace(at.begin, at.end, rule.id).second)
    noted.findings.push_back({Severity::undefined, std::string(rule.id), std::string(rule.section), at,
                              std::move(message), std::move(notes)});
}

void elaborate_past_breaches(Elaboration& m) {
  std::vector<Finding>& findings = m.state<Noted>().findings;
  try {
    m.elaborate_program();
  } catch (UndefinedAt const& end) {
    findings.push_back(end.finding);
  } catch (LimitReached const& end) {
    if (findings.empty()) throw;
    findings.push_back(end.finding);
  } catch (machine::Termination const& jump) {
    findings.push_back({Severity::limit, "limit.keep-going", "", jump.at,
                        "the series of this label has been left, so the run cannot go on from there"});
  }
  if (!findings.empty()) throw machine::Breaches{{findings.front()}, {findings.begin() + 1, findings.end()}};
}

}  // namespace elab::algol68
