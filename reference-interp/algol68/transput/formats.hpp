// The course of a call of `putf` or `getf` through its format, picture by picture.
#pragma once

#include <optional>

#include "reference-interp/algol68/transput/insertions.hpp"

namespace elab::algol68 {

// RR 10.3.5.b: a picture of a format. The insertions that end the collections of which it is the last are part of it.
struct Picture {
  ast::Picture const* written;
  Value format;
  Value piece;
  int pieces_ended;

  // The insertion that follows the pattern.
  void add_insertion(Staticizing& staticizing, StaticInsertion& staticized) const;
};

// RR 10.3.5.b, j, k: the way of one call of putf or getf through the current format of its file.
class CurrentFormat {
 public:
  explicit CurrentFormat(Formatting const& formatting) : formatting_(formatting), f_(formatting.file) {}

  // RR 10.3.5.k
  void associate(Value format);
  // RR 10.3.5.b. It has a pattern, which is no format-pattern: what comes before such a picture is performed.
  Picture next_picture();
  // The data list is exhausted.
  void finish();

 private:
  [[nodiscard]] Value course() const;
  Value required_course();
  void mend_format_end();
  std::optional<Picture> advance(Value course, bool takes_pattern);
  void enter(Value course, Value piece, ast::Collection const& collection);
  void perform_to_next_pattern();

  Formatting const& formatting_;
  File& f_;
  Value local_;  // with the feature local-formats, the course that this call has begun
};

}  // namespace elab::algol68
