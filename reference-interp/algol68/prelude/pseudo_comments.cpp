#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

#include "reference-interp/algol68/prelude/bindings.hpp"
#include "reference-interp/algol68/prelude/gnu/bindings.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"

namespace elab::algol68 {
namespace {

template <Operation operation>
Value plain(Calling const& c) {
  return operate(operation, c);
}

template <Operation operation>
Value assigning(Calling const& c) {
  return operate_and_assign(operation, c);
}

// RR 10.2.3, 10.2.4, 10.4.1
constexpr PseudoComment operations[] = {
    {"lt operator", plain<Operation::lt>},
    {"le operator", plain<Operation::le>},
    {"eq operator", plain<Operation::eq>},
    {"ne operator", plain<Operation::ne>},
    {"ge operator", plain<Operation::ge>},
    {"gt operator", plain<Operation::gt>},
    {"plus operator", plain<Operation::plus>},
    {"minus operator", plain<Operation::minus>},
    {"times operator", plain<Operation::times>},
    {"divide operator", plain<Operation::divide>},
    {"over operator", plain<Operation::over>},
    {"mod operator", plain<Operation::mod>},
    {"power operator", plain<Operation::power>},
    {"abs operator", plain<Operation::abs>},
    {"sign operator", plain<Operation::sign>},
    {"odd operator", plain<Operation::odd>},
    {"round operator", plain<Operation::round>},
    {"entier operator", plain<Operation::entier>},
    {"leng operator", plain<Operation::leng>},
    {"shorten operator", plain<Operation::shorten>},
    {"i operator", plain<Operation::i>},
    {"re operator", plain<Operation::re>},
    {"im operator", plain<Operation::im>},
    {"arg operator", plain<Operation::arg>},
    {"conj operator", plain<Operation::conj>},
    {"and operator", plain<Operation::and_>},
    {"or operator", plain<Operation::or_>},
    {"not operator", plain<Operation::not_>},
    {"bin operator", plain<Operation::bin>},
    {"elem operator", plain<Operation::elem>},
    {"shl operator", plain<Operation::shl>},
    {"shr operator", plain<Operation::shr>},
    {"repr operator", plain<Operation::repr>},
    {"lwb operator", plain<Operation::lwb>},
    {"upb operator", plain<Operation::upb>},
    {"level operator", plain<Operation::level>},
    {"down operator", plain<Operation::down>},
    {"up operator", plain<Operation::up>},
    {"plusab operator", assigning<Operation::plus>},
    {"minusab operator", assigning<Operation::minus>},
    {"timesab operator", assigning<Operation::times>},
    {"divab operator", assigning<Operation::divide>},
    {"overab operator", assigning<Operation::over>},
    {"modab operator", assigning<Operation::mod>},
    {"plusto operator", assigning<Operation::plus>},
    {"bits pack", bits_pack},
    {"bytes pack", bytes_pack},
    {"ℵPRIM semaphore", primal_semaphore},
};

}  // namespace

PseudoComment const* prelude_binding_of(std::string_view words) {
  for (auto const table :
       {std::span<PseudoComment const>(operations), environment_enquiries(), mathematical_functions(),
        library::bits_operators(), library::complex_functions(), library::environment(), library::real_functions(),
        library::regular_expressions(), library::resources(), library::rows(), library::tausworthe(), library::texts(),
        gnu::extended_prelude(), gnu::posix_prelude()})
    for (PseudoComment const& binding : table)
      if (binding.words == words) return &binding;
  return nullptr;
}

}  // namespace elab::algol68
