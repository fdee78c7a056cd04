#include "reference-interp/algol68/transput/bindings.hpp"

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/layout.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule index_not_nil{"a68.char-in-string-nil", "10.3.2.1.l"};

Value inspected(Calling const& c, Value value) { return defined(value, c.at, "used by a transput routine"); }
std::int64_t integer(Calling const& c, std::size_t parameter) { return inspected(c, c[parameter]).integer(); }

Number number(Calling const& c) {
  Mode const* const mode = c.m.mode_of(defined(c[0], c.at, "converted to a string"));
  return {c[0], mode->size, mode->is(Head::Kind::integral)};
}

// RR 10.3.2.1.b, c, d
Value whole_string(Calling const& c) { return machine::string_of(c.m.heap(), whole(c, number(c), integer(c, 1))); }
Value fixed_string(Calling const& c) {
  return machine::string_of(c.m.heap(), fixed(c, number(c), integer(c, 1), integer(c, 2)));
}
Value float_string(Calling const& c) {
  return machine::string_of(c.m.heap(), floating(c, number(c), integer(c, 1), integer(c, 2), integer(c, 3)));
}

// RR 10.3.2.1.l. The name is not used unless the character is found.
Value char_in_string(Calling const& c) {
  machine::Descriptor const& string = *machine::descriptor_of(inspected(c, c[2]));
  machine::Dimension const bounds = string.dimensions().front();
  for (std::size_t n = 0; n < bounds.extent(); ++n) {
    std::int64_t const k = bounds.lower + static_cast<std::int64_t>(n);
    Value const element = string.elements()->cells()[string.first + bounds.offset_of(k)];
    if (inspected(c, element).character() != inspected(c, c[0]).character()) continue;
    machine::make_refer(c.m.heap(), not_nil(c[1], index_not_nil, c.at, "assigned to"), Value::of_integer(k));
    return Value::of_boolean(true);
  }
  return Value::of_boolean(false);
}

template <FileField field>
Value on_event(Calling const& c) {
  set_event_routine(c, field);
  return Value::empty();
}

// RR 10.3.1.5.a, b, c
template <std::int64_t Position::*number>
Value position_enquiry(Calling const& c) {
  return Value::of_integer(linkage_of(c, c[0]).position.*number);
}

template <void (*routine)(Calling const&, Linkage&)>
Value layout(Calling const& c) {
  routine(c, linkage_of(c, c[0]));
  return Value::empty();
}

Value move_to_char_number(Calling const& c) {
  set_char_number(c, linkage_of(c, c[0]), integer(c, 1));
  return Value::empty();
}

Value put_on_file(Calling const& c) {
  put(c, c[0], c[1]);
  return Value::empty();
}

// RR 10.5.1.c, d
template <StandardFile which>
Value standard(Calling const& c) {
  return standard_file(c.m, which);
}
Value print(Calling const& c) {
  put(c, standard_file(c.m, StandardFile::out), c[0]);
  return Value::empty();
}

constexpr PseudoComment bindings[] = {
    {"on logical file end", on_event<FileField::logical_file_mended>},
    {"on physical file end", on_event<FileField::physical_file_mended>},
    {"on page end", on_event<FileField::page_mended>},
    {"on line end", on_event<FileField::line_mended>},
    {"on format end", on_event<FileField::format_mended>},
    {"on value error", on_event<FileField::value_error_mended>},
    {"on char error", on_event<FileField::char_error_mended>},
    {"char number", position_enquiry<&Position::character>},
    {"line number", position_enquiry<&Position::line>},
    {"page number", position_enquiry<&Position::page>},
    {"space", layout<space>},
    {"backspace", layout<backspace>},
    {"newline", layout<newline>},
    {"newpage", layout<newpage>},
    {"set char number", move_to_char_number},
    {"whole", whole_string},
    {"fixed", fixed_string},
    {"float", float_string},
    {"char in string", char_in_string},
    {"put", put_on_file},
    {"stand in", standard<StandardFile::in>},
    {"stand out", standard<StandardFile::out>},
    {"stand back", standard<StandardFile::back>},
    {"print", print},
    {"not yet elaborated", [](Calling const& c) -> Value { not_yet_elaborated(c); }},
};

}  // namespace

PseudoComment const* transput_binding_of(std::string_view words) {
  for (PseudoComment const& binding : bindings)
    if (binding.words == words) return &binding;
  return nullptr;
}

}  // namespace elab::algol68
