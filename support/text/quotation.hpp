// How an output or a string is quoted in a message.
#pragma once

#include <string>
#include <string_view>

namespace elab {

// Any bytes in quotation marks, printable and on one line, with \n, \" and \\ as in C.
std::string quotation(std::string_view bytes);

}  // namespace elab
