// RR 10.3.5.1.b: editing, which writes a converted string frame by frame, with its signs and suppressed zeros.
#include <utility>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"

namespace elab::algol68 {
namespace {

// RR 10.3.4.1.1.jj
class Editor {
 public:
  Editor(Formatting const& formatting, std::string_view string)
      : formatting_(formatting),
        only_leading_(formatting.file.features.only_leading_zeros_suppressed),
        sign_floats_(formatting.file.features.real_sign_floats && string.find_first_of(".e") != std::string_view::npos),
        rest_(string) {}

  void edit(StaticFrame const& frame) {
    perform(formatting_, frame.insertion, is_blanking());
    edited_.clear();
    if (frame.suppressed) put_sign();
    std::size_t const written = edited_.size();
    for (std::int64_t n = 0; n < frame.replication && frame.marker != 'r'; ++n) edit_character(frame.marker);
    if (frame.suppressed) edited_.resize(written);
    put_characters(formatting_.file, edited_, check_pos);
  }

  [[nodiscard]] bool is_blanking() const { return only_leading_ && blanked_; }

 private:
  char take() {
    char const character = rest_.front();
    rest_.remove_prefix(1);
    return character;
  }

  [[nodiscard]] char external(char marker, char character) const {
    File const& f = formatting_.file;
    if (marker == 'i') return f.features.small_i_frame ? 'i' : character_set(f.c.m).plus_i_times;
    return marker == 'e' ? character_set(f.c.m).times_ten : character;
  }

  // The sign comes first in its number, and is held until its place is found.
  void take_sign(bool shows_plus) {
    if (rest_.empty() || (rest_.front() != '+' && rest_.front() != '-')) return;
    sign_ = take();
    if (sign_ == '+' && !shows_plus) sign_ = ' ';
  }
  void put_sign() {
    if (sign_ != '\0') edited_ += std::exchange(sign_, '\0');
  }

  void edit_zero() {
    char const digit = take();
    blanked_ = digit == '0' && suppresses_zeros_;
    if (!blanked_) {
      put_sign();
      suppresses_zeros_ = false;
    }
    edited_ += blanked_ ? ' ' : digit;
  }

  void edit_character(char marker) {
    switch (marker) {
      case 'u':
      case 'v': take_sign(marker == 'u'); [[fallthrough]];
      case 'z': return edit_zero();
      case '+':
      case '-':
        take_sign(marker == '+');
        if (!sign_floats_ || in_exponent_) put_sign();
        return;
      case 'e':
      case 'i': in_exponent_ = marker == 'e'; [[fallthrough]];
      default: put_sign();
    }
    edited_ += external(marker, take());
    blanked_ = false;
    if (only_leading_)
      suppresses_zeros_ = marker != 'd' && marker != '.';
    else if (marker != '.')
      suppresses_zeros_ = true;
  }

  Formatting const& formatting_;
  bool only_leading_;
  bool sign_floats_;
  std::string_view rest_;
  std::string edited_;
  char sign_ = '\0';
  bool in_exponent_ = false;
  bool suppresses_zeros_ = true;
  bool blanked_ = false;  // the last digit was
};

}  // namespace

bool edit_string(Formatting const& formatting, std::string const& string, std::vector<StaticFrame> const& frames) {
  Editor editor(formatting, string);
  for (StaticFrame const& frame : frames) editor.edit(frame);
  return editor.is_blanking();
}

}  // namespace elab::algol68
