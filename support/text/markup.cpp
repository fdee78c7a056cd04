// Escapes text for HTML and XML, and gives every page its frame and its colours.
#include "support/text/markup.hpp"

#include <fmt/core.h>

#include "support/text/encoding.hpp"

namespace elab {
namespace {

constexpr std::string_view common_style = R"(
:root { color-scheme: light dark; --ink: #1d2330; --faint: #5c6575; --paper: #fff; --panel: #f3f5f8; --rule: #d5dae2;
  --good: #17692f; --warn: #8a5a00; --bad: #b3261e }
@media (prefers-color-scheme: dark) { :root { --ink: #e2e6ee; --faint: #9aa4b5; --paper: #14171d; --panel: #1e232c;
  --rule: #363e4c; --good: #6fd08c; --warn: #e8b750; --bad: #ff8f86 } }
body { margin: 0 auto; padding: 1rem 1.25rem 3rem; max-width: 72rem; color: var(--ink); background: var(--paper);
  font: 15px/1.45 system-ui, sans-serif }
code, pre { font: 13px/1.4 ui-monospace, monospace }
)";

}  // namespace

std::string markup_text(std::string_view bytes) {
  std::string escaped;
  for (char const c : printable(bytes)) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

std::string html_page(std::string_view title, std::string_view style, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{}</title>
<style>{}{}</style>
</head>
<body>
{}</body>
</html>
)",
                     markup_text(title), common_style, style, body);
}

}  // namespace elab
