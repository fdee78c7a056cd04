// RR 10.3.5.2.b: inditing, which reads frame by frame the string that is then converted.
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule frame_expected{"a68.getf-char-error", "10.3.5.2.b"};

// RR 10.3.4.1.1.kk
class Inditer {
 public:
  Inditer(File& f, int radix, bool is_number) : f_(f), digits_(digits_read(f, radix)), string_(is_number ? "+" : "") {}

  void indite_character(StaticFrame const& frame) {
    switch (frame.marker) {
      case 'd':
        string_ += frame.suppressed ? '0' : expected(digits_, '0');
        suppresses_zeros_ = true;
        break;
      case 'z': string_ += frame.suppressed ? '0' : digit_or_space(); break;
      case 'u':
      case '+': sign_found_ ? digit_of_sign_mould() : plus_sign(frame.marker == 'u'); break;
      case 'v':
      case '-': sign_found_ ? digit_of_sign_mould() : minus_sign(); break;
      case '.': string_ += frame.suppressed ? '.' : expected(".", '.'); break;
      case 'e': begin_number(frame, exponent_characters(f_), exponent_mark); break;
      case 'i': begin_number(frame, imaginary_characters(f_), imaginary_mark); break;
      case 'b': string_ += expected(truth_characters(f_), truth_characters(f_).front()); break;
      default: string_ += frame.suppressed ? ' ' : any_character();
    }
    charge_.cover(string_.size());
  }

  [[nodiscard]] std::string const& string() const { return string_; }

 private:
  char expected(std::string_view characters, char suggestion) {
    if (f_.features.bad_input_is_value_error && f_.logical_file_ended()) check_pos(f_);
    return expect(f_, characters, suggestion, frame_expected);
  }

  char any_character() {
    check_pos(f_);
    return get_char(f_);
  }

  char digit_or_space() {
    char const read = expected(suppresses_zeros_ ? ' ' + digits_ : digits_, '0');
    if (read != ' ') suppresses_zeros_ = false;
    return read;
  }

  void digit_of_sign_mould() {
    suppresses_zeros_ = false;
    string_ += expected(decimal_digits, '0');
  }

  bool takes_sign(char read) {
    sign_found_ = read == '+' || read == '-';
    if (sign_found_) string_[sign_place_] = read;
    return sign_found_;
  }

  void plus_sign(bool may_wait) { takes_sign(expected(may_wait ? "+- " : "+-", '+')); }

  // The space before the first digit stands for a plus.
  void minus_sign() {
    char const read = expected(space_found_ ? "+- 0123456789" : "+- ", '+');
    if (takes_sign(read)) return;
    if (read == ' ') {
      space_found_ = true;
      return;
    }
    suppresses_zeros_ = false;
    sign_found_ = true;
    string_ += read;
  }

  void begin_number(StaticFrame const& frame, std::string_view characters, char separator) {
    if (!frame.suppressed) expected(characters, characters.front());
    string_ += {separator, '+'};
    sign_place_ = string_.size() - 1;
    sign_found_ = false;
    suppresses_zeros_ = true;
  }

  File& f_;
  std::string digits_;
  std::string string_;
  Charge charge_{f_.c.m.heap()};
  std::size_t sign_place_ = 0;
  bool suppresses_zeros_ = true;
  bool sign_found_ = false;
  bool space_found_ = false;
};

}  // namespace

std::string indit_string(Formatting const& formatting, std::vector<StaticFrame> const& frames, int radix) {
  File& f = formatting.file;
  Inditer inditer(f, radix, frames.front().marker != 'a' && frames.front().marker != 'b');
  for (StaticFrame const& frame : frames) {
    perform(formatting, frame.insertion);
    for (std::int64_t n = 0; n < frame.replication && frame.marker != 'r'; ++n) {
      f.c.m.step(f.c.at);
      inditer.indite_character(frame);
    }
  }
  return inditer.string();
}

}  // namespace elab::algol68
