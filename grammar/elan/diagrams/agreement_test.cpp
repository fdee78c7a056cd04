// The X3 rules accept the sentences that the diagrams allow, and no others.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <random>
#include <set>

#include "grammar/elan/diagrams/productions_test.hpp"
#include "grammar/elan/parse.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/words.hpp"

namespace elab::elan::diagrams {
namespace {

using Form = Track::Form;
using Sentence = std::vector<std::string>;
using Samples = std::map<std::string, std::string>;

// The boxes at which a sentence of symbols, or the spelling of one symbol, stops.
Samples const symbols{
    {"name", "a"}, {"bold-name", "T"}, {"number", "1"}, {"real-denotation", "1.5"}, {"text-denotation", "\"t\""}};
std::map<std::string, Symbol> const lexical{{"name", Symbol::name},
                                            {"bold-name", Symbol::bold_name},
                                            {"number", Symbol::number},
                                            {"real-denotation", Symbol::real_denotation},
                                            {"text-denotation", Symbol::text_denotation}};
Samples const characters{
    {"letter", "x"}, {"bold-letter", "X"}, {"digit", "0"}, {"quote", "\""}, {"other-character", "?"}};

std::string defining(std::string const& box) {
  return productions().contains(box) || !box.ends_with("-name") ? box : "name";
}

// Follows the tracks at random.
class Walker {
 public:
  explicit Walker(Samples const& samples) : samples_(samples) {}

  std::set<Track const*> visited;

  // Empty if it has grown too long.
  Sentence sentence_of(std::string const& diagram) {
    Sentence sentence;
    return walk(productions().at(diagram), sentence, 0) ? sentence : Sentence{};
  }
  std::size_t below(std::size_t count) { return random_() % count; }

 private:
  bool walk(Track const& track, Sentence& sentence, int depth) {
    if (sentence.size() > 40 || depth > 80) return false;
    visited.insert(&track);
    auto const follow = [&](Track const& part) { return walk(part, sentence, depth + 1); };
    switch (track.form) {
      case Form::symbol: return sentence.push_back(track.text), true;
      case Form::box:
        if (samples_.contains(defining(track.text))) return sentence.push_back(samples_.at(defining(track.text))), true;
        return follow(productions().at(track.text));
      case Form::sequence: return std::ranges::all_of(track.parts, follow);
      // The first ways are the simplest.
      case Form::choice: return follow(track.parts[below(depth > 25 ? 2 : track.parts.size())]);
      case Form::option: return below(2) == 0 || follow(track.parts[0]);
      default: return follow(track.parts[0]) && (below(4) != 0 || (follow(track.parts[1]) && follow(track)));
    }
  }

  Samples const& samples_;
  std::mt19937 random_{1989};
};

// Some diagrams begin with themselves, so the places at which each can end are found again until no more are.
class Recognizer {
 public:
  explicit Recognizer(Sentence const& sentence) : sentence_(sentence) {}

  bool is_program() {
    Places found = 0;
    while (std::exchange(has_grown_, false)) {
      begun_.clear();
      found = ends({Form::box, "program"}, 1);
    }
    return (found >> sentence_.size() & 1U) != 0;
  }

 private:
  using Places = std::uint64_t;  // a bit for each place between symbols

  Places ends_of_box(std::string const& box, std::size_t at) {
    Track const* const track = &productions().at(box);
    Places& known = ends_[{track, at}];
    if (!begun_.emplace(track, at).second) return known;
    Places const found = ends(*track, Places{1} << at);
    has_grown_ = has_grown_ || (found & ~known) != 0;
    return known |= found;
  }

  Places ends(Track const& track, Places from) {
    Places to = 0;
    if (from == 0) return to;
    if (track.form == Form::sequence) {
      for (Track const& part : track.parts) from = ends(part, from);
      return from;
    }
    if (track.form == Form::loop) {
      for (Places more = ends(track.parts[0], from); (more & ~to) != 0;
           more = ends(track.parts[0], ends(track.parts[1], more)))
        to |= more;
      return to;
    }
    for (Track const& part : track.parts) to |= ends(part, from);
    if (!track.parts.empty()) return track.form == Form::option ? to | from : to;
    std::string const text = track.form == Form::box ? defining(track.text) : track.text;
    for (std::size_t at = 0; at <= sentence_.size(); ++at) {
      if ((from >> at & 1U) == 0) continue;
      if (track.form == Form::box && !symbols.contains(text)) {
        to |= ends_of_box(text, at);
      } else if (at < sentence_.size() && sentence_[at] == (track.form == Form::box ? symbols.at(text) : text)) {
        to |= Places{2} << at;
      }
    }
    return to;
  }

  Sentence const& sentence_;
  std::map<std::pair<Track const*, std::size_t>, Places> ends_;
  std::set<std::pair<Track const*, std::size_t>> begun_;
  bool has_grown_ = true;
};

// The parser leaves a constant without an initialization to a rule of legality, which has a better message.
bool lacks_initialization(ast::Body const& body) {
  bool lacks = false;
  for (ast::Refinement const& refinement : body.refinements)
    ast::for_each_unit(refinement.paragraph, [&](ast::Unit const& unit) {
      auto const* const objects = std::get_if<ast::ObjectDeclaration>(&unit.form);
      if (objects == nullptr || objects->access == ast::Access::variable) return;
      for (ast::Definition const& definition : objects->definitions) lacks = lacks || !definition.value;
    });
  return lacks;
}

enum class Parsing : std::uint8_t { accepts, refuses, decides };

Parsing parsing_of(Sentence const& sentence) {
  Sources sources;
  Judgement judgement(sources, standard());
  std::optional<Parsed> const parsed = parse(sources.add("p.elan", joined(sentence, " ")), judgement);
  // What follows a compact-primary is read as a part of it, and then needs parentheses.
  for (Finding const& finding : judgement.findings())
    if (finding.rule == "extension.expression-after-with" || finding.rule == "extension.wide-operands")
      return Parsing::decides;
  if (!parsed || !judgement.is_legal()) return Parsing::refuses;
  ast::Packet const& main = parsed->program.packets.back();
  for (ast::Declaration const& declaration : main.bottom_up_part)
    if (auto const* const routine = std::get_if<ast::RoutineDeclaration>(&declaration.form))
      if (lacks_initialization(routine->body)) return Parsing::refuses;
  return lacks_initialization(main.body) ? Parsing::refuses : Parsing::accepts;
}

std::size_t count_unvisited(Track const& track, std::set<Track const*> const& visited) {
  std::size_t count = visited.contains(&track) ? 0 : 1;
  for (Track const& part : track.parts) count += count_unvisited(part, visited);
  return count;
}

TEST(ElanDiagrams, EachSentenceIsParsedAndEachTrackIsFollowed) {
  Walker phrases(symbols);
  for (int count = 0; count < 3000; ++count) {
    Sentence const sentence = phrases.sentence_of("program");
    EXPECT_NE(parsing_of(sentence), Parsing::refuses) << joined(sentence, " ");
  }
  Walker spellings(characters);
  for (auto const& [diagram, symbol] : lexical)
    for (int count = 0; count < 50; ++count) {
      Sources sources;
      Judgement judgement(sources, standard());
      Source const& spelling = sources.add("p.elan", joined(spellings.sentence_of(diagram), ""));
      Tokens const tokens = lex(spelling, judgement).tokens;
      EXPECT_TRUE(tokens.size() == 2 && tokens.front().symbol == symbol) << spelling.text;
    }
  phrases.visited.merge(spellings.visited);
  for (auto const& [name, track] : productions()) EXPECT_EQ(count_unvisited(track, phrases.visited), 0U) << name;
}

// With a sample in the place of each name and denotation.
Sentence sentence_in(std::string const& path) {
  Sources sources;
  Judgement judgement(sources, standard());
  Sentence sentence;
  for (Token const& token : lex(sources.add(path, read_source(path).text), judgement).tokens) {
    auto const diagram = std::ranges::find(lexical, token.symbol, &decltype(lexical)::value_type::second);
    if (!is(token, Symbol::end_of_text, Symbol::faulty))
      sentence.push_back(diagram != lexical.end() ? symbols.at(diagram->first) : token.spelling);
  }
  return sentence;
}

// Whatever begins with a small letter or a digit goes on with a name before it.
bool can_be_written(Sentence const& sentence) {
  auto const are_one_name = [](std::string const& a, std::string const& b) {
    return a == "a" && (b == "a" || b[0] == '1');
  };
  return sentence.size() < 64 && std::ranges::adjacent_find(sentence, are_one_name) == sentence.end();
}

void expect_agreement(Sentence const& sentence, Parsing parsing) {
  EXPECT_TRUE(parsing == Parsing::decides || (parsing == Parsing::accepts) == Recognizer(sentence).is_program())
      << joined(sentence, " ");
}

TEST(ElanDiagrams, AgreeWithTheParserOnTheSuite) {
  int compared = 0;
  for (auto const& entry : std::filesystem::recursive_directory_iterator("conformance/suite/elan")) {
    if (entry.is_directory()) continue;
    Sentence const sentence = sentence_in(entry.path());
    if (!can_be_written(sentence)) continue;
    expect_agreement(sentence, parsing_of(sentence));
    ++compared;
  }
  EXPECT_GT(compared, 300);
}

TEST(ElanDiagrams, AgreeWithTheParserWhenOneSymbolIsChanged) {
  Walker walker(symbols);
  Sentence seen{"a"};
  std::map<Parsing, int> counts;
  while (counts[Parsing::refuses] < 1000 || counts[Parsing::accepts] < 150) {
    Sentence sentence = walker.sentence_of("program");
    if (sentence.size() < 4) continue;
    seen.insert(seen.end(), sentence.begin(), sentence.end());
    auto place = sentence.begin() + static_cast<std::ptrdiff_t>(walker.below(sentence.size()));
    std::size_t const change = walker.below(3);
    if (change != 0) place = sentence.erase(place);
    if (change != 1) sentence.insert(place, seen[walker.below(seen.size())]);
    if (!can_be_written(sentence)) continue;
    Parsing const parsing = parsing_of(sentence);
    ++counts[parsing];
    expect_agreement(sentence, parsing);
  }
}

}  // namespace
}  // namespace elab::elan::diagrams
