// Reads the productions that stand under the syntax diagrams in the manual of Elab.
#pragma once

#include <cstdint>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "support/files/files.hpp"

namespace elab::elan::diagrams {

struct Track {
  enum class Form : std::uint8_t { symbol, box, sequence, choice, option, loop };

  Form form = Form::sequence;
  std::string text;          // of a symbol or a box
  std::vector<Track> parts;  // a loop has its way forward, and then its way back
};

inline std::string const& page() {
  static std::string const text = read_source("docs/spec-mapping/elan-diagrams.md").text;
  return text;
}

// Each word of a production has spaces around it.
class Reader {
 public:
  explicit Reader(std::string const& text) : words_(text) { words_ >> next_; }

  void add_to(std::map<std::string, Track>& productions) {
    while (!next_.empty()) {
      std::string const name = take();
      take("=");
      productions[name] = choice();
      take(".");
    }
  }

 private:
  std::string take(std::string const& wanted = "") {
    if (!wanted.empty() && next_ != wanted) throw std::runtime_error("a production has " + next_ + " for " + wanted);
    std::string taken = std::exchange(next_, "");
    words_ >> next_;
    return taken;
  }

  static Track simplest(Track track) { return track.parts.size() == 1 ? Track(track.parts.front()) : track; }

  Track choice() {
    Track all{Track::Form::choice, "", {sequence()}};
    while (next_ == "|" && !take().empty()) all.parts.push_back(sequence());
    return simplest(all);
  }

  Track sequence() {
    Track all;
    while (next_.size() > 1 || next_ == "(" || next_ == "[" || next_ == "{") all.parts.push_back(item());
    return simplest(all);
  }

  Track item() {
    std::string const word = take();
    if (word.starts_with('"')) return {Track::Form::symbol, word.substr(1, word.size() - 2)};
    if (word.size() > 1) return {Track::Form::box, word};
    Track inner = choice();
    if (word == "[") inner = {Track::Form::option, "", {inner}};
    if (word == "{") inner = {Track::Form::loop, "", {inner, next_ == "/" && !take().empty() ? choice() : Track{}}};
    take(word == "(" ? ")" : word == "[" ? "]" : "}");
    return inner;
  }

  std::istringstream words_;
  std::string next_;
};

inline std::map<std::string, Track> const& productions() {
  static std::map<std::string, Track> const all = [] {
    std::string const fence = "```ebnf\n";
    std::map<std::string, Track> read;
    for (std::size_t at = page().find(fence); at != std::string::npos; at = page().find(fence, at)) {
      at += fence.size();
      Reader(page().substr(at, page().find("```", at) - at)).add_to(read);
    }
    return read;
  }();
  return all;
}

}  // namespace elab::elan::diagrams
