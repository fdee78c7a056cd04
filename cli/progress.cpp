// Draws the line of progress, a few times a second and no wider than the terminal.
#include "cli/progress.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "cli/terminal.hpp"
#include "support/text/encoding.hpp"

namespace elab::cli {
namespace {

constexpr std::uint64_t bar_width = 24;
constexpr std::chrono::milliseconds between_drawings{100};
constexpr std::string_view rub_out = "\r\x1b[K";

bool can_redraw() {
  char const* const terminal = std::getenv("TERM");
  return ::isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::size_t columns() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress() : is_wanted_(can_redraw()) {}

void Progress::show(std::uint64_t done, std::uint64_t total, std::string_view note) {
  auto const now = std::chrono::steady_clock::now();
  if (!is_wanted_ || (is_drawn_ && now - drawn_at_ < between_drawings)) return;
  std::string count = fmt::format("{}", done);
  if (total != 0)
    count = fmt::format("[{:-<{}}] {}/{}", std::string(std::min(done, total) * bar_width / total, '#'), bar_width, done,
                        total);
  // A line that wraps could not be rubbed out.
  print_error(fmt::format("{}{:.{}}", rub_out, count + " " + printable(note), columns() - 1));
  is_drawn_ = true;
  drawn_at_ = now;
}

void Progress::clear() {
  if (is_drawn_) print_error(rub_out);
  is_drawn_ = false;
}

}  // namespace elab::cli
