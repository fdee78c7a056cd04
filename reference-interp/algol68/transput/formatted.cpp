// Pairs each value of a data list with a picture, and deals with a value that does not suit it.
#include "reference-interp/algol68/transput/formatted.hpp"

#include <fmt/core.h>

#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/formats.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule value_written{"a68.putf-value-error", "10.3.5.1.a"};
constexpr Rule value_read{"a68.getf-value-error", "10.3.5.2.a"};
constexpr Rule radix_has_digits{"a68.pattern-radix", "10.3.4.7.1.b"};

// RR 10.3.4.1.1.hh, ii
void mend_value_error(Formatting const& formatting, Conversion conversion, Value value, Mode const* mode) {
  File& f = formatting.file;
  f.set_mood(formatting.mood);
  if (f.mended(FileField::value_error_mended)) return;
  bool const writing = formatting.mood == Mood::writing;
  if (writing) put_simple(f, value, mode);
  std::string const fault = conversion == Conversion::incompatible
                                ? fmt::format("the pattern is not one for {}", as_text(mode))
                            : writing ? fmt::format("the pattern cannot show this {}", as_text(mode))
                                      : fmt::format("what is read gives no {}", as_text(mode));
  undefined(writing ? value_written : value_read, f.c.at, fault + ", and no event routine mends that");
}

// RR 10.3.4.1.1.hh, ii. The insertion that follows a choice pattern is staticized only when the choice has been made.
void transput_by(Formatting const& formatting, Picture const& picture, Value value, Mode const* mode) {
  bool const writing = formatting.mood == Mood::writing;
  bool const is_choice = !picture.written->choices.empty();
  Staticizing staticizing(formatting.file.c);
  StaticPattern pattern{*picture.written, picture.format};
  StaticInsertion insertion;
  staticizing.add(picture.format, picture.written->frames, pattern.frames);
  if (writing) pattern.specification.resize(picture.written->units.size());  // RR 10.3.4.10.2
  for (std::size_t i = 0; i < pattern.specification.size(); ++i)
    staticizing.add_unit(picture.format, picture.written->units[i],
                         [&pattern, i](Value yield) { pattern.specification[i] = yield.integer(); });
  if (!is_choice) picture.add_insertion(staticizing, insertion);
  staticizing.call();
  Conversion const conversion = (writing ? put_pattern : get_pattern)(formatting, pattern, value, mode);
  if (is_choice) picture.add_insertion(staticizing, insertion);
  staticizing.call();
  if (conversion > Conversion::blank) mend_value_error(formatting, conversion, value, mode);
  perform(formatting, insertion, conversion == Conversion::blank);
}

void transput_simple(Formatting const& formatting, CurrentFormat& format, Value value, Mode const* mode) {
  File const& f = formatting.file;
  Picture const picture = format.next_picture();
  if (!f.features.complex_as_two_reals || !mode->is_complex() || picture.written->type == ast::Picture::Type::complex)
    return transput_by(formatting, picture, value, mode);
  transput_by(formatting, picture, part_of_complex(f.c, value, 0), mode->tail());
  transput_by(formatting, format.next_picture(), part_of_complex(f.c, value, 1), mode->tail());
}

// RR 10.3.4.1.1.bb
void transput_formatted(File& f, Value data_list, Mood mood) {
  Formatting const formatting{f, mood, f.position()};
  CurrentFormat format(formatting);
  Visitor const transput = [&](Value value, Mode const* simple) { transput_simple(formatting, format, value, simple); };
  for_each_datum(f.c, data_list, mood == Mood::writing ? "written" : "read into", [&](Value datum, Mode const* mode) {
    f.set_mood(mood);
    f.set_coding(Coding::characters);
    if (mode->is(Head::Kind::format))
      format.associate(datum);
    else if (mood == Mood::writing)
      straighten(f.c, datum, mode, transput);
    else
      straighten_name(f.c, datum, mode->tail(), transput);
  });
  format.finish();
}

}  // namespace

// Only the feature any-radix lets the radix be other than 2, 4, 8 or 16.
int radix_of(Calling const& c, std::int64_t radix) {
  if (radix < 2 || radix > 16) undefined(radix_has_digits, c.at, "a radix must be from 2 to 16");
  return static_cast<int>(radix);
}

// RR 10.3.5.1.a
void putf(File& f, Value data_list) { transput_formatted(f, data_list, Mood::writing); }

// RR 10.3.5.2.a
void getf(File& f, Value data_list) { transput_formatted(f, data_list, Mood::reading); }

}  // namespace elab::algol68
