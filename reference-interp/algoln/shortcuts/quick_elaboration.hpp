// The elaboration that takes shortcuts. Each has a file in this folder, which says why no program can tell.
#pragma once

#include <vector>

#include "reference-interp/algoln/elaboration.hpp"

namespace elab::algoln {

class QuickElaboration final : public Elaboration {
 public:
  QuickElaboration(checked::Program const& program, machine::Setting const& setting)
      : Elaboration(program, setting), literals_(program.expressions.size()) {
    bind_direct_jumps();
  }

  // shared_texts.cpp
  Value truth(bool holds) override;
  Value literal(Expression const& notation) override;
  // forwarded_parameters.cpp
  Value passed_by_name(Expression const& argument, Environ* e) override;

 private:
  // direct_jumps.cpp
  void bind_direct_jumps();

  // The heap keeps these, once they are made.
  Value true_;
  Value false_;
  std::vector<Value> literals_;  // by the number of the expression
};

}  // namespace elab::algoln
