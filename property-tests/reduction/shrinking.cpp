// Offers RapidCheck the edits of a program, the largest first.
#include "property-tests/reduction/shrinking.hpp"

#include <rapidcheck/seq/Create.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>

#include <algorithm>
#include <limits>
#include <unordered_set>

#include "property-tests/reduction/edits.hpp"
#include "property-tests/reduction/shrinkable.hpp"

namespace elab::property_tests {
namespace {

constexpr std::ptrdiff_t no_limit = std::numeric_limits<std::ptrdiff_t>::max();

// White space counts for nothing.
std::ptrdiff_t length_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return c != ' ' && c != '\n'; });
}

// Where a search through the edits stands. It goes on from there after a success, for what has just failed would mostly
// fail again, and it ends when it has come all the way round.
struct Place {
  Grain grain = Grain::phrases;
  std::ptrdiff_t most_saving = no_limit;
};

rc::Shrinkable<std::string> shrinkable_from(std::string text, Language language, Profile const& profile, Place place);

// The edits of one text, as a sequence for RapidCheck: in each grain, those that save most come first.
class Shrinks {
 public:
  Shrinks(std::string text, Language language, Profile const& profile, Place place)
      : text_(std::move(text)), language_(language), profile_(&profile), passes_{place} {
    for (Grain const grain : {Grain::phrases, Grain::units, Grain::symbols})
      if (grain != place.grain || place.most_saving != no_limit) passes_.push_back({grain});
  }

  rc::Maybe<rc::Shrinkable<std::string>> operator()() {
    while (pending_.empty()) {
      if (passes_.empty()) return rc::Nothing;
      begin_pass();
    }
    auto [saving, edit] = std::move(pending_.back());
    pending_.pop_back();
    return shrinkable_from(edited(text_, std::move(edit)), language_, *profile_, {grain_, saving});
  }

 private:
  void begin_pass() {
    Place const pass = passes_.front();
    passes_.erase(passes_.begin());
    grain_ = pass.grain;
    std::vector<std::ptrdiff_t> before{0};  // the length of each beginning of the text
    for (char const c : text_) before.push_back(before.back() + length_of({&c, 1}));
    for (Edit& edit : edits_of(text_, language_, *profile_, grain_)) {
      std::ptrdiff_t saving = 0;
      if (edit.size() == 1)
        saving = before[edit[0].stretch.end] - before[edit[0].stretch.begin] - length_of(edit[0].text);
      else
        saving = before.back() - length_of(edited(text_, edit));
      if (saving > 0 && saving <= pass.most_saving) pending_.emplace_back(saving, std::move(edit));
    }
    std::ranges::stable_sort(pending_, {}, &std::pair<std::ptrdiff_t, Edit>::first);
  }

  std::string text_;
  Language language_;
  Profile const* profile_;
  std::vector<Place> passes_;
  Grain grain_ = Grain::phrases;
  std::vector<std::pair<std::ptrdiff_t, Edit>> pending_;  // with what each saves; the last is the next
};

rc::Shrinkable<std::string> shrinkable_from(std::string text, Language language, Profile const& profile, Place place) {
  return rc::shrinkable::shrink([text = std::move(text)] { return text; },
                                [language, &profile, place](std::string&& shrunk) {
                                  return rc::makeSeq<Shrinks>(std::move(shrunk), language, profile, place);
                                });
}

}  // namespace

rc::Shrinkable<std::string> shrinkable_program(std::string text, Language language, Profile const& profile) {
  return shrinkable_from(std::move(text), language, profile, {});
}

std::string shrunk(std::string text, Language language, Profile const& profile,
                   std::function<bool(std::string const&)> const& is_interesting) {
  std::unordered_set<std::size_t> tried;
  auto const is_kept = [&](std::string const& candidate) {
    return tried.insert(std::hash<std::string>()(candidate)).second && is_interesting(candidate);
  };
  return rc::shrinkable::findLocalMin(shrinkable_program(std::move(text), language, profile), is_kept).first;
}

}  // namespace elab::property_tests
