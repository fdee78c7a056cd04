// Variables that serve as texts. The program may change one at any time, so these are views, which hold nothing of it.
#pragma once

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/algol68/transput/linkage.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::algol68 {

// RR 10.3.1.4.e: a REF [] [] [] CHAR, whose logical end follows its last page.
class AssociatedRows final : public Text {
 public:
  explicit AssociatedRows(Calling const& c) : c_(c) {}
  Text& of(Value name) {
    name_ = name;
    return *this;
  }

  Position bounds(Position at) override;
  Position limited(Position wanted) override;
  char character(Position at) override;
  void put(Position at, std::string_view characters) override;

 private:
  [[nodiscard]] Value name_of_line(Position at) const;

  Calling const& c_;
  Value name_;
};

// The feature associate-string: a REF STRING is one page, in which a line feed ends a line. The first output empties
// it, and all output is added to its end.
class AssociatedString final : public Text {
 public:
  explicit AssociatedString(Calling const& c) : c_(c) {}
  Text& of(Value name, Linkage& linkage) {
    name_ = name;
    linkage_ = &linkage;
    return *this;
  }

  Position bounds(Position at) override;
  bool line_ended(Position at) override;
  bool logical_file_ended(Position at) override;
  Position limited(Position wanted) override;
  char character(Position at) override { return character_at(offset_of(at)); }
  void put(Position at, std::string_view characters) override;
  void end_line() override { put(linkage_->position, "\n"); }
  void end_page() override { put(linkage_->position, "\f"); }

 private:
  [[nodiscard]] bool is_written() const { return linkage_->mood == Mood::writing; }
  [[nodiscard]] std::size_t length() const;
  [[nodiscard]] char character_at(std::size_t offset) const;
  [[nodiscard]] std::size_t end_of_line(std::size_t offset) const;
  // Finds that line, or else the last.
  void find_line(std::int64_t line);
  std::size_t offset_of(Position at);

  Calling const& c_;
  Value name_;
  Linkage* linkage_ = nullptr;
};

}  // namespace elab::algol68
