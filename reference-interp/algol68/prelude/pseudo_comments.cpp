// Lists the operators, and searches that table and the others for a pseudo-comment.
#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "reference-interp/algol68/prelude/bindings.hpp"
#include "reference-interp/algol68/prelude/gnu/bindings.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"

namespace elab::algol68 {
namespace {

// RR 10.2.3, 10.2.4
constexpr Operator operators[] = {
    {"lt operator", Operation::lt},
    {"le operator", Operation::le},
    {"eq operator", Operation::eq},
    {"ne operator", Operation::ne},
    {"ge operator", Operation::ge},
    {"gt operator", Operation::gt},
    {"plus operator", Operation::plus},
    {"minus operator", Operation::minus},
    {"times operator", Operation::times},
    {"divide operator", Operation::divide},
    {"over operator", Operation::over},
    {"mod operator", Operation::mod},
    {"power operator", Operation::power},
    {"abs operator", Operation::abs},
    {"sign operator", Operation::sign},
    {"odd operator", Operation::odd},
    {"round operator", Operation::round},
    {"entier operator", Operation::entier},
    {"leng operator", Operation::leng},
    {"shorten operator", Operation::shorten},
    {"i operator", Operation::i},
    {"re operator", Operation::re},
    {"im operator", Operation::im},
    {"arg operator", Operation::arg},
    {"conj operator", Operation::conj},
    {"and operator", Operation::and_},
    {"or operator", Operation::or_},
    {"exclusive or", Operation::xor_},
    {"not operator", Operation::not_},
    {"bin operator", Operation::bin},
    {"elem operator", Operation::elem},
    {"shl operator", Operation::shl},
    {"shr operator", Operation::shr},
    {"repr operator", Operation::repr},
    {"lwb operator", Operation::lwb},
    {"upb operator", Operation::upb},
    {"level operator", Operation::level},
    {"down operator", Operation::down},
    {"up operator", Operation::up},
    {"plusab operator", Operation::plus, true},
    {"minusab operator", Operation::minus, true},
    {"timesab operator", Operation::times, true},
    {"divab operator", Operation::divide, true},
    {"overab operator", Operation::over, true},
    {"modab operator", Operation::mod, true},
    {"plusto operator", Operation::plus, true},
};

template <std::size_t i>
Value by_operator(Calling const& c) {
  return (operators[i].assigns ? operate_and_assign : operate)(operators[i].operation, c);
}

// With the other pseudo-comments of RR 10.2.3 and 10.4.1.
template <std::size_t... i>
constexpr auto bindings_of(std::index_sequence<i...> /*operators*/) {
  return std::to_array<PseudoComment>({{operators[i].words, by_operator<i>}...,
                                       {"bits pack", bits_pack},
                                       {"bytes pack", bytes_pack},
                                       {"ℵPRIM semaphore", primal_semaphore}});
}
constexpr auto operations = bindings_of(std::make_index_sequence<std::size(operators)>());

}  // namespace

Operator const* operator_with(std::string_view words) {
  Operator const* const found = std::ranges::find(operators, words, &Operator::words);
  return found != std::end(operators) ? found : nullptr;
}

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
