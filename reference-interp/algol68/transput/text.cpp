// Refuses what a kind of text does not offer, which its channel should have ruled out.
#include "reference-interp/algol68/transput/text.hpp"

#include <stdexcept>

namespace elab::algol68 {
namespace {

[[noreturn]] void not_possible() { throw std::logic_error("a text is used in a way that its channel does not allow"); }

}  // namespace

char Text::character(Position /*at*/) { not_possible(); }
void Text::put(Position /*at*/, std::string_view /*characters*/) { not_possible(); }
void Text::end_line() { not_possible(); }
void Text::end_page() { not_possible(); }

}  // namespace elab::algol68
