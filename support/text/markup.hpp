// What the HTML pages and the XML reports share.
#pragma once

#include <string>
#include <string_view>

namespace elab {

// Any bytes as the text of an element, or of an attribute in quotes, in HTML or XML. It is `printable` first.
std::string markup_text(std::string_view bytes);

// A page that needs no other file and may fetch none. `title` is text; `style` and `body` are CSS and HTML. The style
// may use the colours --ink, --faint, --paper, --panel, --rule, --good, --warn and --bad, which follow a dark theme.
std::string html_page(std::string_view title, std::string_view style, std::string_view body);

}  // namespace elab
