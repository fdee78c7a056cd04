// ALGOL N R3 and R4: matches the marks of a run, and groups its form calls.
#include "grammar/algoln/form_calls.hpp"

#include <cstring>
#include <utility>

#include "support/text/encoding.hpp"

namespace elab::algoln {
namespace {

// A sequence that is being read.
struct OpenSequence {
  std::optional<std::size_t> within;  // the call between whose marks it stands
  Sequence sequence;
  std::vector<std::size_t> waiting;  // the calls that lack their last operand, the innermost last
  Operand operand;                   // since the last mark
};

class Grouper {
 public:
  explicit Grouper(Priorities const& priorities) : priorities_(priorities), open_(1) {}

  // ALGOL N R3.1 and R3.2: initial marks open a call, terminal marks close it, and an independent mark does both.
  Grouping group(std::vector<std::optional<Priorities::Vertex>> const& marks) && {
    for (std::size_t place = 0; place < marks.size(); ++place) {
      if (!marks[place]) {
        open_.back().operand = {Operand::Kind::secondary, place};
        continue;
      }
      MarkClass const mark_class = class_of(*priorities_[*marks[place]].declaration);
      bool const is_first = mark_class == MarkClass::independent || mark_class == MarkClass::initial;
      if (!is_first && !open_.back().within) return {.unmatched = marks_without_initial(marks, place)};
      std::size_t const call = is_first ? begin_call(*marks[place], place) : continue_call(place);
      grouping_.calls[call].marks.push_back(place);
      grouping_.calls[call].last_mark = *marks[place];
      if (mark_class == MarkClass::initial || mark_class == MarkClass::connecting)
        open_.push_back({.within = call, .sequence = {.extent = {place + 1}}});
    }
    if (open_.back().within) return {.unmatched = grouping_.calls[*open_.back().within].marks};
    close_sequence(marks.size());
    return std::move(grouping_);
  }

 private:
  // The mark at `first`, with those that would complete its call if an initial mark had begun one.
  [[nodiscard]] std::vector<std::size_t> marks_without_initial(
      std::vector<std::optional<Priorities::Vertex>> const& marks, std::size_t first) const {
    std::vector<std::size_t> places;
    int open_calls = 1;
    for (std::size_t place = first; place < marks.size() && open_calls > 0; ++place) {
      MarkClass const mark_class =
          marks[place] ? class_of(*priorities_[*marks[place]].declaration) : MarkClass::independent;
      if (open_calls == 1 && (mark_class == MarkClass::connecting || mark_class == MarkClass::terminal))
        places.push_back(place);
      open_calls += mark_class == MarkClass::initial ? 1 : mark_class == MarkClass::terminal ? -1 : 0;
    }
    return places;
  }

  // ALGOL N R4.1 and R4.2: a waiting call takes the operand if its pair with the new call is natural. If the pair is
  // reverse, the new call becomes a part of its last operand.
  std::size_t begin_call(Priorities::Vertex mark, std::size_t place) {
    OpenSequence& open = open_.back();
    std::size_t const call = grouping_.calls.size();
    while (!open.waiting.empty() && !priorities_.is_reverse(grouping_.calls[open.waiting.back()].last_mark, mark))
      complete_call(place, call);
    FormCall begun{.operands = {std::exchange(open.operand, {})}, .first_mark = mark};
    if (!open.waiting.empty()) begun.before = open.waiting.back();
    begun.extent.begin = begun.before ? grouping_.calls[*begun.before].marks.back() + 1 : open.sequence.extent.begin;
    grouping_.calls.push_back(std::move(begun));
    open.waiting.push_back(call);
    open.sequence.calls.push_back(call);
    return call;
  }

  std::size_t continue_call(std::size_t place) {
    std::size_t const call = *open_.back().within;
    grouping_.calls[call].operands.push_back(close_sequence(place));
    return call;
  }

  void complete_call(std::size_t end, std::optional<std::size_t> after) {
    OpenSequence& open = open_.back();
    std::size_t const number = open.waiting.back();
    open.waiting.pop_back();
    FormCall& call = grouping_.calls[number];
    call.operands.push_back(std::exchange(open.operand, {Operand::Kind::form_call, number}));
    call.extent.end = end;
    call.after = after;
    grouping_.order.push_back(number);
  }

  Operand close_sequence(std::size_t end) {
    OpenSequence& open = open_.back();
    while (!open.waiting.empty()) complete_call(end, std::nullopt);
    Operand const root = open.operand;
    open.sequence.extent.end = end;
    open.sequence.root = root;
    grouping_.sequences.push_back(std::move(open.sequence));
    open_.pop_back();
    return root;
  }

  Priorities const& priorities_;
  std::vector<OpenSequence> open_;
  Grouping grouping_;
};

// A secondary that is long, or has several lines, is cut before its first bracket or space.
std::string shortened(std::string_view written) {
  constexpr std::size_t longest = 40;
  if (written.size() <= longest && written.find('\n') == std::string_view::npos) return std::string(written);
  std::size_t length = 0;
  while (length < longest && written[length] != '\n' && (length == 0 || !std::strchr(" ([#", written[length - 1])))
    length += utf8_length(written.substr(length));
  std::string text = std::string(written.substr(0, length)) + "...";
  if (written.ends_with(')') || written.ends_with(']') || written.ends_with('"')) text += written.back();
  return written.starts_with("begin") && written.ends_with("end") ? "begin ... end" : text;
}

}  // namespace

Grouping group(std::vector<std::optional<Priorities::Vertex>> const& marks, Priorities const& priorities) {
  return Grouper(priorities).group(marks);
}

std::string with_parentheses(ast::Expression const& expression, Extent stretch, std::vector<Extent> const& calls,
                             Sources const& sources) {
  std::size_t const length = stretch.end - stretch.begin;
  std::vector<std::size_t> opened(length);
  std::vector<std::size_t> closed(length);
  for (Extent const call : calls) {
    if (call.end - call.begin == length) continue;
    ++opened[call.begin - stretch.begin];
    ++closed[call.end - 1 - stretch.begin];
  }
  std::string text;
  for (std::size_t i = 0; i < length; ++i) {
    ast::Element const& element = expression.run[stretch.begin + i];
    if (i != 0) text += ' ';
    text.append(opened[i], '(');
    text += element.mark() != nullptr ? element.mark()->spelling : shortened(sources.text_of(element.span));
    text.append(closed[i], ')');
  }
  return text;
}

}  // namespace elab::algoln
