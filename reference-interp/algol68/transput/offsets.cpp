// Converts between a position and its offset by walking the lines of a text.
#include "reference-interp/algol68/transput/offsets.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/transput/layout.hpp"

namespace elab::algol68 {
namespace {

struct Place {
  Position position;
  std::int64_t offset = 0;
};

// The first place that has the position or the offset of `goal`, or else the logical end.
Place walk(Text& text, Place goal) {
  for (Place line;;) {
    Position const start = line.position;
    Position const next = start.line > text.bounds(start).line ? start.next_page() : start.next_line();
    Position const reached = text.limited(next);
    std::int64_t const length = reached == next ? text.bounds(start).character : reached.character - 1;
    std::int64_t const wanted = goal.position < next ? goal.position.character - 1 : goal.offset - line.offset;
    if (wanted <= length || reached != next) {
      std::int64_t const passed = std::min(wanted, length);
      return {{start.page, start.line, passed + 1}, line.offset + passed};
    }
    line = {next, line.offset + length + 1};
  }
}

}  // namespace

std::int64_t move_by(File& f, std::int64_t distance) {
  require_random_access(f);
  if (f.linkage().book == nullptr && f.linkage().mood == Mood::writing)
    limit_reached("transput", f.c.at, "Elab does not move within a string while that is being written");
  std::int64_t const from = walk(f.text(), {f.position(), unbounded}).offset;
  std::int64_t const wanted = from + std::min(distance, unbounded - from);
  Place const reached = walk(f.text(), {any_size, std::max<std::int64_t>(wanted, 0)});
  f.position() = reached.position;
  f.linkage().has_met_end = false;
  if (reached.offset != wanted && !f.mended(FileField::logical_file_mended))
    undefined(set_within_file, f.c.at,
              fmt::format("the offset {} is outside the book, and no event routine mends that", wanted));
  return reached.offset;
}

}  // namespace elab::algol68
