// RR 10.3.5.1.b: editing.
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"

namespace elab::algol68 {
namespace {

// RR 10.3.4.1.1.jj
class Editor {
 public:
  Editor(Formatting const& formatting, std::string_view string)
      : formatting_(formatting), only_leading_(formatting.file.features.only_leading_zeros_suppressed), rest_(string) {}

  void edit(StaticFrame const& frame) {
    perform(formatting_, frame.insertion, is_blanking());
    edited_.clear();
    for (std::int64_t n = 0; n < frame.replication && frame.marker != 'r'; ++n) edit_character(frame.marker);
    if (!frame.suppressed) put_characters(formatting_.file, edited_, check_pos);
  }

  [[nodiscard]] bool is_blanking() const { return only_leading_ && blanked_; }

 private:
  char take() {
    char const character = rest_.front();
    rest_.remove_prefix(1);
    return character;
  }

  // The sign comes first in its number, and is held until its place is found.
  void take_sign() {
    if (!rest_.empty() && (rest_.front() == '+' || rest_.front() == '-')) sign_ = take();
  }
  void put_sign(bool shows_plus) {
    if (sign_ != '\0') edited_ += sign_ == '+' && !shows_plus ? ' ' : sign_;
    sign_ = '\0';
  }

  void edit_zero(char marker) {
    if (marker != 'z') take_sign();
    char const digit = take();
    blanked_ = digit == '0' && suppresses_zeros_;
    if (!blanked_) {
      put_sign(marker == 'u');
      suppresses_zeros_ = false;
    }
    edited_ += blanked_ ? ' ' : digit;
  }

  void edit_character(char marker) {
    if (marker == 'z' || marker == 'u' || marker == 'v') return edit_zero(marker);
    if (marker == '+' || marker == '-') {
      take_sign();
      return put_sign(marker == '+');
    }
    edited_ += take();
    blanked_ = false;
    if (only_leading_)
      suppresses_zeros_ = marker != 'd' && marker != '.';
    else if (marker != '.')
      suppresses_zeros_ = true;
  }

  Formatting const& formatting_;
  bool only_leading_;
  std::string_view rest_;
  std::string edited_;
  char sign_ = '\0';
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
