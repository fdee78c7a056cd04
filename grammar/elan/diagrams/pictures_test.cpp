// Draws each production as a railroad diagram, and holds the picture in the manual to that.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>

#include "grammar/elan/diagrams/productions_test.hpp"
#include "support/text/markup.hpp"

namespace elab::elan::diagrams {
namespace {

using enum Track::Form;

// In pixels.
constexpr int bend = 10;
constexpr int half_box = 11;
constexpr int letter = 8;
constexpr int widest_row = 800;

// It is entered at its origin, and left `width` further to the right. Nothing rises above the boxes on that line.
struct Picture {
  std::string svg;
  int width = 0;
  int depth = 0;

  void add_line(std::string const& path) { svg += fmt::format("<path d=\"{}\"/>\n", path); }
  void add(Picture const& part, int x, int y) {
    if (!part.svg.empty()) svg += fmt::format("<g transform=\"translate({} {})\">\n{}</g>\n", x, y, part.svg);
    depth = std::max(depth, y + part.depth);
  }
  void append(Picture const& part) {
    add(part, width, 0);
    width += part.width;
  }
};

Picture boxed(Track const& track) {
  int const width = letter * static_cast<int>(track.text.size()) + 2 * bend;
  Picture picture{"", width + bend, half_box};
  picture.add_line(fmt::format("M0 0h{}", picture.width));
  picture.svg += fmt::format(
      "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"/><text x=\"{}\" y=\"4\">{}</text>\n", bend / 2,
      -half_box, width, 2 * half_box, track.form == symbol ? half_box : 0, picture.width / 2, markup_text(track.text));
  return picture;
}

// The ways lie one below the other. In a loop the lower one leads back.
Picture stacked(std::vector<Picture> const& ways, bool is_loop) {
  int const inner = std::ranges::max(ways, {}, &Picture::width).width;
  Picture all{"", inner + 4 * bend};
  for (Picture const& way : ways) {
    int const y = &way == ways.data() ? 0 : std::max(all.depth + bend + (way.svg.empty() ? 0 : half_box), 2 * bend);
    int const spare = (inner - way.width) / 2;
    int const fall = y - 2 * bend;
    if (y == 0) {
      all.add_line(fmt::format("M0 0h{}m{} 0H{}", 2 * bend + spare, way.width, all.width));
    } else if (is_loop) {
      all.add_line(
          fmt::format("M{1} 0q-{0} 0 -{0} {0}v{2}q0 {0} {0} {0}h{3}m{4} 0H{5}q{0} 0 {0} -{0}v-{2}q0 -{0} -{0} -{0}",
                      bend, 2 * bend, fall, spare, way.width, all.width - 2 * bend));
      all.add_line(fmt::format("M{} {}l3 -5l3 5", bend - 3, y / 2 + 3));
    } else {
      all.add_line(fmt::format("M0 0q{0} 0 {0} {0}v{1}q0 {0} {0} {0}h{2}m{3} 0H{4}q{0} 0 {0} -{0}v-{1}q0 -{0} {0} -{0}",
                               bend, fall, spare, way.width, all.width - 2 * bend));
    }
    all.add(way, 2 * bend + spare, y);
  }
  return all;
}

Picture picture_of(Track const& track) {
  if (track.form == symbol || track.form == box) return boxed(track);
  std::vector<Picture> parts;
  for (Track const& part : track.parts) parts.push_back(picture_of(part));
  if (track.form == option) parts.emplace_back();
  if (track.form != sequence) return stacked(parts, track.form == loop);
  Picture all;
  for (Picture const& part : parts) all.append(part);
  return all;
}

// A sequence that is too wide goes on in a new row, after dots.
std::string svg_of(std::string const& name, Track const& track) {
  std::vector<Picture> rows(1);
  for (Track const& part : track.form == sequence ? track.parts : std::vector{track}) {
    Picture const next = picture_of(part);
    if (rows.back().width > 4 * bend && rows.back().width + next.width > widest_row) rows.emplace_back();
    rows.back().append(next);
  }
  Picture all{fmt::format("<text class=\"name\" x=\"{}\" y=\"18\">{}</text>\n", bend, name),
              letter * static_cast<int>(name.size()), 2 * bend};
  for (Picture const& row : rows) {
    int const y = all.depth + 2 * bend + 4;
    all.add_line(fmt::format("M{} {}{}m{} 0{}", bend, y, &row == rows.data() ? "m0 -5v10m0 -5h20" : "h2m3 0h2m3 0h10",
                             row.width, &row == &rows.back() ? "h20m-6 -4l6 4l-6 4" : "h10m3 0h2m3 0h2"));
    all.add(row, 3 * bend, y);
    all.width = std::max(all.width, row.width);
  }
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" style=\"background:#fff\">\n"
      "<style>path,rect{{stroke:#222;fill:none}}rect{{fill:#fff}}text{{font:13px monospace;text-anchor:middle}}"
      ".name{{font-weight:bold;text-anchor:start}}</style>\n{}</svg>\n",
      all.width + 6 * bend, all.depth + bend, all.svg);
}

TEST(ElanDiagrams, EachPictureIsThatOfItsProduction) {
  std::size_t drawn = 0;
  for (auto const& [name, track] : productions()) {
    std::string const file = "elan-diagrams/" + name + ".svg";
    if (page().find("(" + file + ")") == std::string::npos) continue;
    if (std::getenv("ELAB_REDRAW") != nullptr) write_file("docs/spec-mapping/" + file, svg_of(name, track));
    EXPECT_EQ(read_source("docs/spec-mapping/" + file).text, svg_of(name, track));
    ++drawn;
  }
  // The page ends with three boxes that have no diagram.
  EXPECT_EQ(drawn + 3, productions().size());
}

}  // namespace
}  // namespace elab::elan::diagrams
