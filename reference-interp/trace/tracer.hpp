// The observer that turns a run into the events of a trace.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reference-interp/trace/picture.hpp"

namespace elab::trace {

// Makes events of what the machine tells.
class Tracer final : public machine::Observer {
 public:
  struct Wishes {
    std::function<bool(Span)> includes;
    std::uint64_t most_events = 0;  // zero is no bound. The event that is undefined is always given.
    bool wants_pictures = false;
  };

  Tracer(Wishes wishes, std::function<void(Event const&)> take) : wishes_(std::move(wishes)), take_(std::move(take)) {}

  void begins(machine::Branch const& branch, machine::Step const& step) override;
  void yields(machine::Branch const& branch, machine::Step const& step, machine::Value yield) override;
  void establishes(machine::Branch const& branch, machine::Environ* established,
                   machine::Locale const& locale) override;
  void leaves(machine::Branch const& branch, machine::Environ* left) override;
  void ascribes(machine::Branch const& branch, machine::Environ* in, std::uint32_t cell, Span at) override;
  void assigns(machine::Branch const& branch, machine::Value name, machine::Value value, Span at) override;
  void is_undefined(machine::Branch const& branch, Finding const& finding) override;

  void writes(std::string_view output);
  // Before the run.
  void read_spellings(std::string_view text) { spellings_ = Spellings(text); }
  // Hands over the events that are still held.
  void deliver();
  // How many were left out for the bound.
  [[nodiscard]] std::uint64_t omitted() const { return omitted_; }

 private:
  // An ascription or assignment that has been told of. It is seen to have taken place when anything else is.
  struct Pending {
    Event event;
    machine::Environ* in = nullptr;
    machine::Value name;
    machine::Value value;
  };

  bool admits(Span at);
  [[nodiscard]] bool is_full() const { return wishes_.most_events != 0 && admitted_ == wishes_.most_events; }
  Event event_of(Event::Kind kind, machine::Branch const& branch, Span at, std::string_view paragraph,
                 std::string_view text = {});
  void hold(Event event, machine::Environ* in);
  void show_assignment(Pending const& assignment, Event& event);
  void settle();
  void go_on();

  Wishes wishes_;
  std::function<void(Event const&)> take_;
  Spellings spellings_;
  Picture picture_{wording, spellings_};
  std::vector<Event> held_;
  std::optional<Pending> pending_;
  // The newest part of the last yield; and, once the environ that this has the scope of is left, both as they were.
  machine::Value yielded_;
  machine::Scope scope_yielded_ = machine::primal_scope;
  std::optional<std::pair<Shown, Box>> outliving_;
  std::uint64_t admitted_ = 0;
  std::uint64_t omitted_ = 0;
  bool is_interrupted_ = false;
};

}  // namespace elab::trace
