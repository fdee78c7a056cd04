// Pairs each of the Report's transput routines with its C++, and takes its parameters apart.
#include "reference-interp/algol68/transput/bindings.hpp"

#include <array>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/binary.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/formatless_input.hpp"
#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/formatted.hpp"
#include "reference-interp/algol68/transput/parameters.hpp"

namespace elab::algol68 {
namespace {

using Fate = Backfiles::Fate;

constexpr Rule index_not_nil{"a68.char-in-string-nil", "10.3.2.1.l"};

// RR 10.3.1.2.c
Value can_establish(Calling const& c) { return Value::of_boolean(estab_possible(channel_parameter(c, 0))); }

// RR 10.3.1.2.b, d. There is one key, and a file that is associated with a variable has none (RR 10.3.1.4.e).
Value standard_key(Calling const& c) { return machine::structure_of(c.m.heap(), std::array{Value::of_integer(0)}); }
struct KeyRoutine : PreludeState {
  explicit KeyRoutine(Elaboration& /*m*/) {}
  Value routine;
};
Value standconv(Calling const& c) {
  if (channel_parameter(c, 0) == Channel::associated) return Value::undefined();
  Value& routine = c.m.state<KeyRoutine>().routine;
  if (!routine.is_defined()) routine = c.m.routine_of(standard_key, c.standard);
  return routine;
}

// RR 10.3.1.3.i
Value chan(Calling const& c) { return channel_value(c, File(c, c[0]).linkage().channel); }

// RR 10.3.1.3.j
Value make_conv(Calling const& c) {
  File f(c, c[0]);
  f.linkage();
  call(c.m, c[1], std::array{f.field(FileField::book)}, c.scope, c.at);
  return Value::empty();
}

// RR 10.3.1.3.k
Value make_term(Calling const& c) {
  machine::Block* const term = c.m.heap().allocate(1, machine::primal_scope);
  term->cells()[0] = c[1];
  machine::make_refer(c.m.heap(), File(c, c[0]).subname(FileField::term), Value::name(term, 0));
  return Value::empty();
}

// RR 10.3.1.3.s
Value reidf(Calling const& c) {
  Linkage const& linkage = File(c, c[0]).linkage();
  if (linkage.possible.reidf) c.m.state<Backfiles>().rename(*linkage.book, string_parameter(c, 1), c.at);
  return Value::empty();
}

// RR 10.3.1.4.b
Value establish_file(Calling const& c) {
  File f(c, c[0]);
  establish(f, string_parameter(c, 1), channel_parameter(c, 2),
            {integer_parameter(c, 3), integer_parameter(c, 4), integer_parameter(c, 5)});
  return Value::of_integer(0);
}

// RR 10.3.1.4.c
Value create(Calling const& c) {
  File f(c, c[0]);
  establish(f, "", channel_parameter(c, 1), any_size);
  return Value::of_integer(0);
}

// RR 10.3.1.4.d
Value open_file(Calling const& c) {
  File f(c, c[0]);
  return Value::of_integer(open(f, string_parameter(c, 1), channel_parameter(c, 2)) ? 0 : 1);
}

// RR 10.3.1.4.e
void associate_variable(File& f) { associate(f, f.c[1], f.c.standard.mode->parts[1]); }

// RR 10.3.1.5.a, b, c
template <std::int64_t Position::*number>
Value position_enquiry(Calling const& c) {
  std::int64_t const position = File(c, c[0]).position().*number;
  if (position > c.m.max_int())
    limit_reached("transput", c.at, "Elab's books have no bound, and this position in one exceeds max int");
  return Value::of_integer(position);
}

// RR 10.3.1.6.i, k
void set_position(File& f) {
  set(f, {integer_parameter(f.c, 1), integer_parameter(f.c, 2), integer_parameter(f.c, 3)});
}
void move_to_char_number(File& f) { set_char_number(f, integer_parameter(f.c, 1)); }

// RR 10.3.2.1.b, c, d
Value whole_string(Calling const& c) {
  return machine::string_of(c.m.heap(), whole(c, number_parameter(c), integer_parameter(c, 1)));
}
Value fixed_string(Calling const& c) {
  return machine::string_of(c.m.heap(),
                            fixed(c, number_parameter(c), integer_parameter(c, 1), integer_parameter(c, 2)));
}
Value float_string(Calling const& c) {
  return machine::string_of(c.m.heap(), floating(c, number_parameter(c), integer_parameter(c, 1),
                                                 integer_parameter(c, 2), integer_parameter(c, 3)));
}

// RR 10.3.2.1.l. The name is not used unless the character is found.
Value char_in_string(Calling const& c) {
  machine::Descriptor const& string = *machine::descriptor_of(inspected(c, c[2]));
  machine::Dimension const bounds = string.dimensions().front();
  if (bounds.is_flat()) return Value::of_boolean(false);
  char32_t const sought = inspected(c, c[0]).code_point();
  Value const* const first = string.elements()->cells() + string.first;
  for (std::size_t n = 0; n < bounds.extent(); ++n) {
    std::int64_t const k = bounds.lower + static_cast<std::int64_t>(n);
    if (inspected(c, first[bounds.offset_of(k)]).code_point() != sought) continue;
    if (!c[1].is(machine::Kind::nil) || !c.m.state<TransputFeatures>().char_in_string_takes_nil)
      assign(c.m, Value::of_integer(k), not_nil(c[1], index_not_nil, c.at, "assigned to"),
             c.m.program().modes.integral(), c.at);
    return Value::of_boolean(true);
  }
  return Value::of_boolean(false);
}

// RR 10.3.3, 10.3.5, 10.3.6
template <void (*routine)(File&, Value)>
void with_data_list(File& f) {
  routine(f, f.c[1]);
}

// RR 10.5.1.d to i
template <Channel channel, void (*routine)(File&, Value)>
Value on_standard_file(Calling const& c) {
  return with_file(c, standard_file(c, channel), [](File& f) { routine(f, f.c[0]); });
}

constexpr PseudoComment bindings[] = {
    {"estab possible", can_establish},
    {"standconv", standconv},
    {"stand in channel", standard_channel<Channel::in>},
    {"stand out channel", standard_channel<Channel::out>},
    {"stand back channel", standard_channel<Channel::back>},
    {"get possible", possibility<&Possibilities::get>},
    {"put possible", possibility<&Possibilities::put>},
    {"bin possible", possibility<&Possibilities::bin>},
    {"compressible", possibility<&Possibilities::compress>},
    {"reset possible", possibility<&Possibilities::reset>},
    {"set possible", possibility<&Possibilities::set>},
    {"reidf possible", possibility<&Possibilities::reidf>},
    {"chan", chan},
    {"make conv", make_conv},
    {"make term", make_term},
    {"on logical file end", on_event<FileField::logical_file_mended>},
    {"on physical file end", on_event<FileField::physical_file_mended>},
    {"on page end", on_event<FileField::page_mended>},
    {"on line end", on_event<FileField::line_mended>},
    {"on format end", on_event<FileField::format_mended>},
    {"on value error", on_event<FileField::value_error_mended>},
    {"on char error", on_event<FileField::char_error_mended>},
    {"reidf", reidf},
    {"establish", establish_file},
    {"create", create},
    {"open", open_file},
    {"associate", on_file<associate_variable>},
    {"close", on_file<close_as<Fate::closed>>},
    {"lock", on_file<close_as<Fate::locked>>},
    {"scratch", on_file<close_as<Fate::scratched>>},
    {"char number", position_enquiry<&Position::character>},
    {"line number", position_enquiry<&Position::line>},
    {"page number", position_enquiry<&Position::page>},
    {"space", on_file<space>},
    {"backspace", on_file<backspace>},
    {"newline", on_file<newline>},
    {"newpage", on_file<newpage>},
    {"set", on_file<set_position>},
    {"reset", on_file<reset>},
    {"set char number", on_file<move_to_char_number>},
    {"whole", whole_string},
    {"fixed", fixed_string},
    {"float", float_string},
    {"char in string", char_in_string},
    {"put", on_file<with_data_list<put>>},
    {"get", on_file<with_data_list<get>>},
    {"putf", on_file<with_data_list<putf>>},
    {"getf", on_file<with_data_list<getf>>},
    {"put bin", on_file<with_data_list<put_bin>>},
    {"get bin", on_file<with_data_list<get_bin>>},
    {"stand in", standard_name<Channel::in>},
    {"stand out", standard_name<Channel::out>},
    {"stand back", standard_name<Channel::back>},
    {"print", on_standard_file<Channel::out, put>},
    {"read", on_standard_file<Channel::in, get>},
    {"printf", on_standard_file<Channel::out, putf>},
    {"readf", on_standard_file<Channel::in, getf>},
    {"write bin", on_standard_file<Channel::back, put_bin>},
    {"read bin", on_standard_file<Channel::back, get_bin>},
};

}  // namespace

PseudoComment const* transput_binding_of(std::string_view words) {
  for (auto const table : {std::span<PseudoComment const>(bindings), transput_library()})
    for (PseudoComment const& binding : table)
      if (binding.words == words) return &binding;
  return nullptr;
}

}  // namespace elab::algol68
