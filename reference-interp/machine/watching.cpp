// What Machine does only for a chooser or an observer.
#include <utility>

#include "reference-interp/machine/machine.hpp"
#include "reference-interp/machine/names.hpp"
#include "reference-interp/machine/processes.hpp"

namespace elab::machine {
namespace {

// Gives a variable a value for as long as this lasts.
template <class T>
class Meanwhile {
 public:
  Meanwhile(T& variable, T value) : variable_(variable), old_(std::exchange(variable, value)) {}
  Meanwhile(Meanwhile const&) = delete;
  Meanwhile& operator=(Meanwhile const&) = delete;
  ~Meanwhile() { variable_ = old_; }

 private:
  T& variable_;
  T old_;
};

Value observed(Observer& observer, Branch const& branch, std::function<Value()> const& action) {
  try {
    return action();
  } catch (UndefinedAt const& end) {
    observer.is_undefined(branch, end.finding);
    throw;
  }
}

}  // namespace

Value Machine::merge(std::size_t count, std::function<Value(std::size_t)> const& action) {
  if (setting_.chooser != nullptr && count > 1 && processes_->running().transput == nullptr)
    return processes_->collaterally(count, false, action);
  for (std::size_t i = 0; i < count; ++i)
    if (Value const yield = action(i); yield.is(Kind::jumped)) return yield;
  return Value::empty();
}

void Machine::act(Action::Kind kind, Value name, Fields fields, Span at) {
  // The descriptor of a fixed name never changes.
  if (kind == Action::Kind::selection && !cell_of(name).is(Kind::flexible_row)) return;
  processes_->act({kind, at, name, fields});
}

void Machine::assigning(Value name, Value value, Fields fields, Span at) {
  act(Action::Kind::assignment, name, fields, at);
  if (observer() != nullptr) observer()->assigns(processes_->running(), name, value, at);
}

void Machine::ascribing(Environ* e, std::uint32_t cell, Span at) {
  act(Action::Kind::ascription, Value::name(e, cell), 0, at);
  if (observer() != nullptr) observer()->ascribes(processes_->running(), e, cell, at);
}

Value Machine::as_transput(Span at, std::function<Value()> const& call) {
  if (processes_->running().transput != nullptr) return call();
  Action const transput{Action::Kind::transput, at};
  processes_->act(transput);
  Meanwhile const inseparable(processes_->running().transput, &transput);
  return call();
}

Value Machine::apart_from_transput(std::function<Value()> const& action) {
  Action const* const transput = processes_->running().transput;
  if (transput == nullptr) return action();
  Meanwhile<Action const*> const separable(processes_->running().transput, nullptr);
  Value const yield = action();
  processes_->act(*transput);
  return yield;
}

std::size_t Machine::pick(std::size_t count) {
  return setting_.chooser != nullptr && count > 1 ? setting_.chooser->pick(count) : 0;
}

Branch& Machine::running() const { return processes_->running(); }

Value Machine::as_step(Step const& step, Environ* e, std::function<Value()> const& action) {
  Branch& branch = processes_->running();
  Meanwhile const in(branch.environ_now, e);
  observer()->begins(branch, step);
  Value yield;
  {
    Meanwhile const open(branch.steps_open, branch.steps_open + 1);
    yield = observed(*observer(), branch, action);
  }
  observer()->yields(branch, step, yield);
  return yield;
}

Value Machine::within(Environ* established, Locale const& locale, std::function<Value()> const& action) {
  Presence const presence(*observer(), running(), established, locale);
  return observed(*observer(), running(), action);
}

Presence::Presence(Observer& observer, Branch& branch, Environ* established, Locale const& locale)
    : observer_(observer),
      branch_(branch),
      established_(established),
      before_(std::exchange(branch.environ_now, established)) {
  observer.establishes(branch, established, locale);
}

Presence::~Presence() {
  observer_.leaves(branch_, established_);
  branch_.environ_now = before_;
}

}  // namespace elab::machine
