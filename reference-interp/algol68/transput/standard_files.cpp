// Opens each standard file when it is first needed (RR 10.5.1), and closes them when the program ends (10.5.2).
#include <array>

#include "reference-interp/algol68/transput/gnu/descriptors.hpp"
#include "reference-interp/algol68/transput/opening.hpp"
#include "reference-interp/algol68/transput/postlude.hpp"

namespace elab::algol68 {
namespace {

Linkage linkage_to_device(Text& device, Channel channel) {
  bool const get = channel == Channel::in;
  Linkage linkage{.channel = channel, .possible = {.get = get, .put = !get, .compress = !get}, .text = &device};
  linkage.rewind();
  return linkage;
}

// RR 10.5.1.c, by channel.
struct StandardFiles : PreludeState {
  explicit StandardFiles(Elaboration& /*m*/) {}
  std::array<Value, static_cast<std::size_t>(Channel::associated)> names;
};

Linkage standard_linkage(Calling const& c, Channel channel) {
  Backfiles& backfiles = c.m.state<Backfiles>();
  switch (channel) {
    case Channel::in: return linkage_to_device(backfiles.input, channel);
    case Channel::out: return linkage_to_device(backfiles.output, channel);
    case Channel::error: return linkage_to_device(backfiles.errors, channel);
    default: return linkage_to(backfiles.generate("", any_size, true, c.at), channel);
  }
}

}  // namespace

Value standard_file(Calling const& c, Channel channel) {
  Value& name = c.m.state<StandardFiles>().names[static_cast<std::size_t>(channel)];
  if (!name.is_defined()) {
    name = c.m.heap().keep(Value::name(c.m.heap().allocate(fields_of_file, user_task_scope), 0));
    File(c, name).link(standard_linkage(c, channel));
  }
  return name;
}

// RR 10.5.2.a
void elaborate_postlude(Elaboration& m) {
  checked::Standard const lock{.indicator = "lock"};
  Calling const c{m, nullptr, lock, m.program().user_task->span, user_task_scope};
  for (Value const name : m.state<StandardFiles>().names) {
    if (!name.is_defined()) continue;
    File f(c, name);
    close(f, Backfiles::Fate::locked);
  }
}

void flush_books(Elaboration& m) {
  if (m.profile().has("posix-prelude")) m.state<gnu::Descriptors>().flush();
  m.state<Backfiles>().flush();
}

}  // namespace elab::algol68
