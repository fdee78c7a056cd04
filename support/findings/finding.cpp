// Throws the two findings that end an elaboration.
#include "support/findings/finding.hpp"

#include <utility>

namespace elab {

void undefined(Rule const& rule, Span span, std::string message, std::vector<Note> notes) {
  throw UndefinedAt{{Severity::undefined, std::string(rule.id), std::string(rule.section), span, std::move(message),
                     std::move(notes)}};
}

void limit_reached(std::string_view limit, Span span, std::string message) {
  throw LimitReached{{Severity::limit, "limit." + std::string(limit), "", span, std::move(message), {}}};
}

}  // namespace elab
