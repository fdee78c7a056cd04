// Finds the instructions that stand for a condition, an operator, an assignment or a call in the source.
#include "mutation-score/planter/rules.hpp"

#include <llvm/ADT/DepthFirstIterator.h>
#include <llvm/Demangle/Demangle.h>
#include <llvm/IR/CFG.h>
#include <llvm/IR/DebugInfoMetadata.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Operator.h>
#include <llvm/Support/Path.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <map>

namespace elab::mutation_score {
namespace {

using namespace llvm;

constexpr std::array change_names{"always true",    "always false",        "other boundary",
                                  "other operator", "assignment left out", "call left out"};

StringRef file_of(Instruction const& i) { return sys::path::remove_leading_dotslash(i.getDebugLoc()->getFilename()); }

bool is_ours(Instruction const& i) {
  return i.getDebugLoc() && i.getDebugLoc().getLine() != 0 && i.getDebugLoc().getCol() != 0 &&
         sys::path::parent_path(file_of(i)) == sys::path::parent_path(i.getModule()->getSourceFileName());
}

// Whether the source has one of these at the instruction's place. That leaves out the compiler's own work.
bool is_written_as(Instruction const& i, std::initializer_list<char const*> symbols) {
  static std::map<std::string, std::vector<std::string>> files;
  auto const [file, is_new] = files.try_emplace(file_of(i).str());
  if (is_new) {
    std::ifstream in(file->first);
    for (std::string line; std::getline(in, line);) file->second.push_back(line);
  }
  StringRef const text = StringRef(file->second.at(i.getDebugLoc().getLine() - 1)).substr(i.getDebugLoc().getCol() - 1);
  return std::any_of(symbols.begin(), symbols.end(), [&](char const* symbol) { return text.startswith(symbol); });
}

bool is_named(BasicBlock const* block, std::initializer_list<char const*> beginnings) {
  return std::any_of(beginnings.begin(), beginnings.end(),
                     [&](char const* beginning) { return block->getName().startswith(beginning); });
}

bool fits_a_word(Type const* type) {
  return type->isDoubleTy() || type->isPointerTy() || (type->isIntegerTy() && type->getIntegerBitWidth() <= 64);
}

bool is_comparison(Instruction const& i) { return isa<CmpInst>(i) && is_written_as(i, {"<", ">", "==", "!="}); }

// What `if`, `?:`, `&&` or `||` tests, or a comparison. The test of a loop is left out, as nearly any program shows
// that.
bool is_condition(Instruction const& i) {
  if (!i.getType()->isIntegerTy(1) || isa<PHINode>(i)) return false;
  for (User const* const user : i.users()) {
    if (auto const* const branch = dyn_cast<BranchInst>(user))
      return is_named(branch->getSuccessor(0), {"if.", "cond.", "land.", "lor."});
    if (auto const* const join = dyn_cast<PHINode>(user)) return is_named(join->getParent(), {"land.", "lor."});
    if (auto const* const choice = dyn_cast<SelectInst>(user)) return choice->getName().startswith("cond");
  }
  return is_comparison(i);
}

bool has_boundary(Instruction const& i) {
  return is_comparison(i) && is_written_as(i, {"<", ">"}) && !i.getOperand(0)->getType()->isPointerTy();
}

bool is_arithmetic(Instruction const& i) {
  if (!fits_a_word(i.getType()) || i.getType()->isIntegerTy(1)) return false;
  if (isa<UnaryOperator>(i)) return is_written_as(i, {"-"});
  // The difference of two pointers is two instructions, of which the second is an exact division.
  return isa<BinaryOperator>(i) && !(isa<PossiblyExactOperator>(i) && i.isExact()) &&
         is_written_as(i, {"+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^"}) && !is_written_as(i, {"++", "--"});
}

bool is_assignment(Instruction const& i) {
  return isa<StoreInst>(i) && fits_a_word(i.getOperand(0)->getType()) &&
         is_written_as(i, {"= ", "+=", "-=", "*=", "/=", "|=", "&="});
}

// A call of one of Elab's functions as a statement.
bool is_call_for_its_effect(Instruction const& i) {
  auto const* const call = dyn_cast<CallBase>(&i);
  Function const* const callee = call != nullptr ? call->getCalledFunction() : nullptr;
  if (callee == nullptr || !i.use_empty() || call->hasStructRetAttr() || call->doesNotReturn()) return false;
  std::string const name = callee->getName().str();
  ItaniumPartialDemangler demangler;
  return (name.starts_with("_ZN4elab") || name.starts_with("_ZNK4elab")) && !demangler.partialDemangle(name.c_str()) &&
         !demangler.isCtorOrDtor();
}

}  // namespace

std::vector<Plot> plots_in(Function& function) {
  // Code from which the function cannot return only words a finding, or tidies up.
  df_iterator_default_set<BasicBlock*> can_return;
  for (BasicBlock& block : function)
    if (isa<ReturnInst>(block.getTerminator()))
      for ([[maybe_unused]] BasicBlock const* const visited : inverse_depth_first_ext(&block, can_return)) continue;

  std::vector<Plot> plots;
  for (BasicBlock& block : function)
    for (Instruction& i : block) {
      if (can_return.count(&block) == 0 || !is_ours(i)) continue;
      auto const add = [&](Change change) {
        plots.push_back({&i, change,
                         (file_of(i) + ":" + Twine(i.getDebugLoc().getLine()) + ":" + Twine(i.getDebugLoc().getCol()) +
                          " " + change_names.at(static_cast<std::size_t>(change)))
                             .str()});
      };
      if (is_condition(i)) {
        add(Change::always_true);
        add(Change::always_false);
      }
      if (has_boundary(i)) add(Change::boundary);
      if (is_arithmetic(i)) add(Change::other_operator);
      if (is_assignment(i)) add(Change::assignment_left_out);
      if (is_call_for_its_effect(i)) add(Change::call_left_out);
    }
  return plots;
}

}  // namespace elab::mutation_score
