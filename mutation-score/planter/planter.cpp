// A plug-in for Clang that plants every fault at once, each behind a switch, so that one build serves for all.
#include <llvm/IR/IRBuilder.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/PassPlugin.h>

#include "mutation-score/planter/rules.hpp"

namespace elab::mutation_score {
namespace {

using namespace llvm;

// The Fault of faults.hpp. Each use of one header or template shares it.
Constant* fault_named(std::string const& name, IRBuilder<>& b) {
  Module& module = *b.GetInsertBlock()->getModule();
  GlobalVariable* fault = module.getNamedGlobal(name);
  if (fault == nullptr) {
    Constant* const value = ConstantStruct::getAnon({b.CreateGlobalStringPtr(name), b.getInt8(0), b.getInt8(0)});
    fault = new GlobalVariable(module, value->getType(), false, GlobalValue::LinkOnceODRLinkage, value, name);
    fault->setComdat(module.getOrInsertComdat(name));
    fault->setSection("elab_faults");
    fault->setAlignment(Align(16));
  }
  return ConstantExpr::getBitCast(fault, b.getInt8PtrTy());
}

Value* right_or_wrong(Plot const& plot, Value* right, Value* wrong, IRBuilder<>& b) {
  Type* const type = right->getType();
  Type* const word = b.getInt64Ty();
  auto const converted = [&](Value* value, Type* to) {
    return type->isIntegerTy() ? b.CreateZExtOrTrunc(value, to) : b.CreateBitOrPointerCast(value, to);
  };
  FunctionCallee choose =
      b.GetInsertBlock()->getModule()->getOrInsertFunction("elab_right_or_wrong", word, b.getInt8PtrTy(), word, word);
  cast<Function>(choose.getCallee())->setDoesNotThrow();
  Value* const fault = fault_named(plot.name, b);
  return converted(b.CreateCall(choose, {fault, converted(right, word), converted(b.CreateFreeze(wrong), word)}), type);
}

// None of these can trap, as the wrong value is worked out even where it is not taken.
Value* with_other_operator(Instruction& i, IRBuilder<>& b) {
  auto const with = [&](Instruction::BinaryOps other) {
    return b.CreateBinOp(other, i.getOperand(0), i.getOperand(1));
  };
  switch (i.getOpcode()) {
    case Instruction::Add: return with(Instruction::Sub);
    case Instruction::Sub:
    case Instruction::Mul: return with(Instruction::Add);
    case Instruction::SDiv:
    case Instruction::UDiv: return with(Instruction::Mul);
    case Instruction::FAdd: return with(Instruction::FSub);
    case Instruction::FSub:
    case Instruction::FMul: return with(Instruction::FAdd);
    case Instruction::FDiv: return with(Instruction::FMul);
    case Instruction::Shl: return with(Instruction::LShr);
    case Instruction::LShr:
    case Instruction::AShr: return with(Instruction::Shl);
    case Instruction::Or: return with(Instruction::And);
    case Instruction::And:
    case Instruction::Xor: return with(Instruction::Or);
    default: return i.getOperand(0);  // a remainder or a negation is left out
  }
}

Value* wrong_value(Plot const& plot, IRBuilder<>& b) {
  Instruction& i = *plot.instruction;
  if (plot.change == Change::other_operator) return with_other_operator(i, b);
  if (plot.change != Change::boundary) return b.getInt1(plot.change == Change::always_true);
  return b.CreateCmp(cast<CmpInst>(i).getFlippedStrictnessPredicate(), i.getOperand(0), i.getOperand(1));
}

void change_value(Plot const& plot) {
  Instruction& i = *plot.instruction;
  std::vector<Use*> uses;
  for (Use& use : i.uses()) uses.push_back(&use);
  // A call that may throw ends its block, and has its value only in the next.
  auto* const invoke = dyn_cast<InvokeInst>(&i);
  IRBuilder<> b(invoke != nullptr ? &*invoke->getNormalDest()->getFirstInsertionPt() : i.getNextNode());
  Value* const chosen = right_or_wrong(plot, &i, wrong_value(plot, b), b);
  for (Use* const use : uses) use->set(chosen);
}

void leave_out_assignment(Plot const& plot) {
  auto& store = cast<StoreInst>(*plot.instruction);
  IRBuilder<> b(&store);
  Value* const old = b.CreateLoad(store.getValueOperand()->getType(), store.getPointerOperand());
  store.setOperand(0, right_or_wrong(plot, store.getValueOperand(), old, b));
}

void leave_out_call(Plot const& plot) {
  auto& call = cast<CallBase>(*plot.instruction);
  IRBuilder<> b(&call);
  Value* const nothing = call.getModule()->getOrInsertFunction("elab_do_nothing", b.getVoidTy()).getCallee();
  Value* const callee = call.getCalledOperand();
  call.setCalledOperand(right_or_wrong(plot, callee, b.CreateBitCast(nothing, callee->getType()), b));
}

struct Planter : PassInfoMixin<Planter> {
  static PreservedAnalyses run(Function& function, FunctionAnalysisManager& /*analyses*/) {
    for (Plot const& plot : plots_in(function)) switch (plot.change) {
        case Change::assignment_left_out: leave_out_assignment(plot); break;
        case Change::call_left_out: leave_out_call(plot); break;
        default: change_value(plot);
      }
    return PreservedAnalyses::none();
  }
};

}  // namespace
}  // namespace elab::mutation_score

extern "C" llvm::PassPluginLibraryInfo llvmGetPassPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, "planter", "1", [](llvm::PassBuilder& builder) {
            builder.registerPipelineStartEPCallback([](llvm::ModulePassManager& passes, llvm::OptimizationLevel) {
              passes.addPass(llvm::createModuleToFunctionPassAdaptor(elab::mutation_score::Planter()));
            });
          }};
}
