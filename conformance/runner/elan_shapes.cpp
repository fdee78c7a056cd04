// Adds to the text of an Elan program what each shape needs, and moves its packets to files of their own.
// Each shape is a few changes between the symbols, so that a program with a fault of syntax can be reshaped too.
#include "conformance/runner/elan_shapes.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "grammar/elan/lexer.hpp"
#include "grammar/elan/lookahead.hpp"
#include "reference-interp/oracle.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using elan::is;
using elan::Iterator;
using enum elan::Symbol;

// A packet's symbols, from the first of its body to its ENDPACKET or the end of the text.
struct Packet {
  Iterator head = nullptr;  // null for the main-packet
  Iterator first = nullptr;
  Iterator last = nullptr;

  // Null if a fault of syntax hides where the bottom-up-part ends.
  [[nodiscard]] Iterator root() const {
    Iterator at = first;
    while (elan::begins_bottom_up_declaration(at) || elan::begins_packet_objects(at)) {
      at = elan::end_of_unit(at);
      if (!is(*at++, semicolon)) return nullptr;
    }
    return at;
  }
};

// A text with its symbols, and the changes that are to be made to it.
class Draft {
 public:
  Draft(std::string text, Profile const& profile) : text_(std::move(text)) {
    Sources sources;
    Judgement judgement(sources, profile);
    lexed_ = elan::lex(sources.add("", text_), judgement);
    elan::mark_structure(lexed_.tokens, false);
  }

  [[nodiscard]] elan::Lexed const& lexed() const { return lexed_; }

  // The main-packet is the last. Empty if a packet has no name, no colon or no end.
  [[nodiscard]] std::vector<Packet> packets() const {
    std::vector<Packet> all;
    Iterator at = lexed_.tokens.data();
    while (is(*at, packet)) {
      Iterator const tail = at + at->to_closer;
      Iterator const head_end = std::find_if(at, tail, [](elan::Token const& token) { return is(token, colon); });
      if (head_end == tail || !is(at[1], name)) return {};
      all.push_back({at, head_end + 1, tail});
      at = tail + (is(tail[1], name) ? 2 : 1);
      if (is(*at, semicolon, period)) ++at;
    }
    all.push_back({nullptr, at, &lexed_.tokens.back()});
    return all;
  }

  // Offsets are those of spans, which begin at 1.
  [[nodiscard]] std::string text_of(Span span) const { return text_.substr(span.begin - 1, span.end - span.begin); }
  void replace(Span span, std::string const& text) { changes_[{span.begin - 1, span.end - 1}] += text; }
  // It follows what has been inserted there already.
  void insert(std::uint32_t offset, std::string const& text) { replace({offset, offset}, text); }
  [[nodiscard]] bool has_insertion(std::uint32_t offset) const { return changes_.contains({offset - 1, offset - 1}); }

  [[nodiscard]] std::string changed() const {
    std::string text;
    std::size_t done = 0;
    for (auto const& [stretch, change] : changes_) {
      text.append(text_, done, stretch.first - done).append(change);
      done = stretch.second;
    }
    return text.append(text_, done);
  }

 private:
  std::string text_;
  elan::Lexed lexed_;
  std::map<std::pair<std::size_t, std::size_t>, std::string> changes_;  // by where each begins and ends
};

bool is_unclosed_comment(elan::Token const& token) {
  return is(token, faulty) && (token.text.starts_with('{') || token.text.starts_with("(*"));
}

bool put_comments_in_braces(Draft& draft) {
  auto const in_braces = [](std::string inside, std::string_view closer) {
    std::ranges::replace(inside, '{', '[');
    std::ranges::replace(inside, '}', ']');
    return "{" + inside.append(closer);
  };
  for (elan::Comment const& comment : draft.lexed().comments)
    if (std::string const text = draft.text_of(comment.span); text.starts_with("(*"))
      draft.replace(comment.span, in_braces(text.substr(2, text.size() - 4), "}"));
  for (elan::Token const& token : draft.lexed().tokens)
    if (is(token, faulty) && token.text.starts_with("(*"))
      draft.replace(token.span, in_braces(token.text.substr(2), ""));
  return true;
}

// Elan-1 root: `program` is the name that a paragraph gets anyway. That of another packet must be one that is not used.
bool name_roots(Draft& draft) {
  std::string unused = "start";
  while (std::ranges::count(draft.lexed().tokens, unused, &elan::Token::text) != 0) unused += '0';
  for (Packet const& each : draft.packets()) {
    Iterator const root = each.root();
    if (root == nullptr) return false;
    if (elan::begins_refinement(root) || (each.head != nullptr && root == each.last)) continue;
    draft.insert(root->span.begin, (each.head == nullptr ? "program" : unused) + ": ");
  }
  return true;
}

void end_with_period(Draft& draft, Iterator last) {
  if (last != draft.lexed().tokens.data() && is_unclosed_comment(last[-1])) --last;
  // An empty root has been given a name.
  if (draft.has_insertion(last->span.begin)) return draft.insert(last->span.begin, ".");
  if (last == draft.lexed().tokens.data() || is(last[-1], period)) return;
  // A text that is not closed takes the rest of its line.
  draft.insert(last[-1].span.end, is(last[-1], faulty) ? "\n." : ".");
}

// A period ends each refinement, and no body that has none.
bool add_last_periods(Draft& draft) {
  for (elan::Token const& token : draft.lexed().tokens) {
    if (!is(token, proc, op) || token.to_closer == 0) continue;
    Iterator const tail = &token + token.to_closer;
    if (std::any_of(&token, tail - 1, [](elan::Token const& within) { return is(within, period); })) {
      end_with_period(draft, tail);
    } else if (is(tail[-1], period)) {
      draft.replace(tail[-1].span, " ");
    }
  }
  for (Packet const& each : draft.packets())
    if (each.root() != each.last || draft.has_insertion(each.last->span.begin)) end_with_period(draft, each.last);
  return true;
}

bool import_elan0(Draft& draft) {
  static std::set<std::string> const names{"oldfile",  "newfile", "closefile", "fileended", "read",
                                           "readline", "write",   "writeline", "choose128"};
  auto const is_of_elan0 = [](elan::Token const& token) { return is(token, name) && names.contains(token.text); };
  for (Packet const& each : draft.packets())
    if (std::any_of(each.first, each.last, is_of_elan0)) draft.insert(each.first->span.begin, "USES elan0; ");
  return true;
}

// Each packet uses all before it, as it sees them in one text.
std::vector<Source> in_packet_files(Source const& program, Profile const& profile) {
  Draft draft(program.text, profile);
  std::vector<Source> files{program};
  std::vector<std::string> earlier;
  std::vector<Packet> const packets = draft.packets();
  for (auto each = packets.begin(); each != packets.end(); ++each) {
    std::string const import = earlier.empty() ? "" : "USES " + joined(earlier) + "; ";
    if (each->head == nullptr) {
      if (!earlier.empty()) draft.insert(each->first->span.begin, import);
      break;
    }
    elan::Token const& named = each->head[1];
    if (std::ranges::count(files, named.text + ".e", &Source::name) != 0) return {};
    Span const whole = each->head->span.through((each[1].head != nullptr ? each[1].head : each[1].first)[-1].span);
    Span const tail = each->last[is(each->last[1], name) ? 1 : 0].span;
    std::string const before = draft.text_of({1, whole.begin});
    std::string const lines_before(static_cast<std::size_t>(std::ranges::count(before, '\n')), '\n');
    files.push_back({named.text + ".e", lines_before + draft.text_of({whole.begin, each->first->span.begin}) + import +
                                            draft.text_of({each->first->span.begin, tail.end}) + ";\n"});
    std::string line_ends = draft.text_of(whole);
    std::erase_if(line_ends, [](char c) { return c != '\n'; });
    draft.replace(whole, line_ends);
    earlier.push_back(named.spelling);
  }
  files.front().text = draft.changed();
  return files;
}

struct Shape {
  std::string_view name;
  bool (*change)(Draft&);  // gives false if it cannot; null for the shape that makes more files
  std::string_view needing;
};

// In the order in which they are made, which is that of their insertions at one place.
constexpr Shape all_shapes[] = {
    {"brace-comments", put_comments_in_braces, "main: (* a comment *) put (\"ok\").\n"},
    {"uses-elan0", import_elan0, "main: IF choose128 >= 0 THEN put (\"ok\") FI.\n"},
    {"named-root", name_roots, "put (\"ok\").\n"},
    {"last-period", add_last_periods, "main: put (\"ok\")\n"},
    {"packet-files", nullptr, "PACKET words DEFINES word: LET word = \"ok\"; ENDPACKET words;\nmain: put (word).\n"}};

// USES is no fault where a shape has put it.
std::set<std::string> rules_broken_by(Source const& program, Profile profile) {
  profile.add_feature("packet-files");
  std::set<std::string> rules;
  for (Finding const& finding : oracle::check(program, Language::elan, profile).findings)
    if (finding.severity != Severity::warning) rules.insert(finding.rule);
  return rules;
}

}  // namespace

std::vector<std::string> elan_shape_names() {
  std::vector<std::string> names;
  for (Shape const& shape : all_shapes) names.emplace_back(shape.name);
  return names;
}

std::vector<Source> in_elan_shapes(Source const& program, Profile const& profile,
                                   std::vector<std::string> const& shapes) {
  auto const is_wanted = [&](std::string_view shape) { return std::ranges::find(shapes, shape) != shapes.end(); };
  Draft draft(program.text, profile);
  for (Shape const& shape : all_shapes)
    if (shape.change != nullptr && is_wanted(shape.name) && (draft.packets().empty() || !shape.change(draft)))
      return {};
  Source shaped = program;
  shaped.text = draft.changed();
  if (shaped.text != program.text && rules_broken_by(shaped, profile) != rules_broken_by(program, profile)) return {};
  return is_wanted("packet-files") ? in_packet_files(shaped, profile) : std::vector{shaped};
}

std::string elan_program_needing(std::string const& shape) {
  for (Shape const& each : all_shapes)
    if (each.name == shape) return std::string(each.needing);
  throw std::logic_error("Elan has no shape " + shape);
}

}  // namespace elab::conformance
