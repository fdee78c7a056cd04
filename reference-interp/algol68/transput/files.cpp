// Links a file to its book, keeps its moods, and calls its event routines (RR 10.3.1.3, 10.3.1.4).
#include "reference-interp/algol68/transput/files.hpp"

#include <array>
#include <new>

#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule file_not_nil{"a68.file-nil", "5.3.1.2"};
constexpr Rule file_opened{"a68.file-not-open", "10.3.1.4"};
constexpr Rule file_writable{"a68.put-not-possible", "10.3.1.4.j"};
constexpr Rule file_readable{"a68.get-not-possible", "10.3.1.4.k"};
constexpr Rule characters_allowed{"a68.characters-after-binary", "10.3.1.4.l"};
constexpr Rule binary_allowed{"a68.bin-not-possible", "10.3.1.4.m"};

bool verdict_of_event(Calling const& c, Value routine, std::span<Value const> parameters, Scope scope) {
  c.m.step(c.at);
  return defined(call(c.m, routine, parameters, scope, c.at), c.at, "yielded by an event routine").boolean();
}

}  // namespace

File::File(Calling const& calling, Value name_of_file)
    : c(calling),
      name(not_nil(name_of_file, file_not_nil, c.at, "used as a file")),
      features(c.m.state<TransputFeatures>()) {}

void File::link(Linkage const& linkage) {
  machine::Block* const block = c.m.heap().allocate(1, machine::primal_scope, sizeof(Linkage));
  block->cells()[0] = Value::undefined();
  new (block->bytes()) Linkage(linkage);
  for (std::uint32_t i = 0; i < fields_of_file; ++i)
    machine::make_refer(c.m.heap(), machine::subname(name, i), i == 0 ? Value::name(block, 0) : Value::nil());
}

void File::never_opened() const { undefined(file_opened, c.at, "this file has never been opened"); }

// Only the feature open-yields-status declares a way to set the event routine.
Linkage& File::reopened() {
  if (!mended(FileField::open_error_mended) || !last_linkage().opened)
    undefined(file_opened, c.at, "this file has been closed, or could not be opened");
  return last_linkage();
}

// Of the two kinds of variable, only a string can grow.
Text& File::associated_text(Linkage& linkage) {
  Value const variable = field(FileField::text);
  return linkage.possible.compress ? string_.of(variable, linkage) : rows_.of(variable);
}

// RR 10.3.1.4.j, k. Every channel that allows both moods has random access, so they may alternate.
void File::change_mood(Mood mood) {
  Linkage& linked = linkage();
  if (mood == Mood::writing && !linked.possible.put)
    undefined(file_writable, c.at, "this file is open on a channel that allows no output");
  if (mood == Mood::reading && !linked.possible.get)
    undefined(file_readable, c.at, "this file is open on a channel that allows no input");
  linked.mood = mood;
}

// RR 10.3.1.4.l, m
void File::change_coding(Coding coding) {
  Linkage& linked = linkage();
  if (coding == Coding::binary && !linked.possible.bin)
    undefined(binary_allowed, c.at, "binary transput is not possible on this file");
  if (!linked.possible.set && linked.coding == Coding::binary)
    undefined(characters_allowed, c.at, "character transput follows binary on a sequential book that was not reset");
  if (!linked.possible.set && linked.coding == Coding::characters)
    undefined(binary_allowed, c.at, "binary transput follows characters on a sequential book that was not reset");
  linked.coding = coding;
}

void File::set_event_routine(FileField event, Value routine, Mode const* mode) {
  try {
    assign(c.m, routine, subname(event), mode, c.at);
  } catch (UndefinedAt& fault) {
    fault.finding.notes.push_back({{}, "a local copy of the file can be given this event routine (10.3.1.3.cc)"});
    throw;
  }
}

bool File::mended(FileField event) {
  Value const routine = field(event);
  return !routine.is(machine::Kind::nil) && verdict_of_event(c, routine, {&name, 1}, c.scope);
}

// The suggestion is a variable local to the transput routine.
bool File::char_error_mended(char& suggestion) {
  Value const routine = field(FileField::char_error_mended);
  if (routine.is(machine::Kind::nil)) return false;
  machine::Block* const variable = c.m.heap().allocate(1, c.scope + 1);
  variable->origin = c.at.begin;
  variable->cells()[0] = Value::of_character(static_cast<unsigned char>(suggestion));
  if (!verdict_of_event(c, routine, std::array{name, Value::name(variable, 0)}, variable->scope)) return false;
  suggestion = static_cast<char>(defined(variable->cells()[0], c.at, "suggested for a character").character());
  return true;
}

}  // namespace elab::algol68
