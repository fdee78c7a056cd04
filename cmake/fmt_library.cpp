// Debian has fmt only as a shared library, and loading that would take much of a short run. So its few compiled
// functions are compiled into the program.
#include <fmt/format-inl.h>

namespace fmt::detail {

template locale_ref::locale_ref(std::locale const&);
template auto thousands_sep_impl<char>(locale_ref) -> thousands_sep_result<char>;
template auto decimal_point_impl<char>(locale_ref) -> char;
template auto dragonbox::to_decimal(float) noexcept -> dragonbox::decimal_fp<float>;
template auto dragonbox::to_decimal(double) noexcept -> dragonbox::decimal_fp<double>;
template void vformat_to<char>(buffer<char>&, string_view, format_args, locale_ref);

}  // namespace fmt::detail
