// The features of a profile that transput asks for, looked up once.
#pragma once

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// The features of support/profiles/features/transput.toml that change what a transput routine does.
struct TransputFeatures : PreludeState {
  explicit TransputFeatures(Elaboration& m) : profile(m.profile()) {}

  Profile const& profile;
  bool numbers_abut = profile.has("numbers-abut");
  bool zeros_beyond_real_width = profile.has("zeros-beyond-real-width");
  bool errorchars_for_bad_widths = profile.has("errorchars-for-bad-widths");
  bool long_int_width_has_sign = profile.has("long-int-width-has-sign");
  bool char_in_string_takes_nil = profile.has("char-in-string-takes-nil");
  bool output_ends_at_null = profile.has("output-ends-at-null");
  bool open_yields_status = profile.has("open-yields-status");
  bool input_stops_at_logical_end = profile.has("input-stops-at-logical-end");
  bool bad_input_is_value_error = profile.has("bad-input-is-value-error");
  bool unchecked_input_literals = profile.has("unchecked-input-literals");
  bool capitals_on_input = profile.has("capitals-on-input");
  bool trailing_insertions = profile.has("trailing-insertions");
  bool local_formats = profile.has("local-formats");
  bool columns_from_call = profile.has("columns-from-call");
  bool only_leading_zeros_suppressed = profile.has("only-leading-zeros-suppressed");
  bool real_sign_floats = profile.has("real-sign-floats");
  bool longest_choice = profile.has("longest-choice");
  bool small_i_frame = profile.has("small-i-frame");
  bool complex_as_two_reals = profile.has("complex-as-two-reals");
  bool choice_beyond_literals = profile.has("choice-beyond-literals");
  bool matrix_of_single_characters = profile.has("matrix-of-single-characters");
  bool line_ends_and_tabs_are_spaces = profile.has("line-ends-and-tabs-are-spaces");
  bool unsigned_bits_patterns = profile.has("unsigned-bits-patterns");
};

}  // namespace elab::algol68
