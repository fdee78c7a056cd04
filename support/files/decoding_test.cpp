// A text is read the same, however it was saved.
#include "support/text/decoding.hpp"

#include <gtest/gtest.h>

#include "support/files/files.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

using namespace std::string_view_literals;

TEST(Decoding, EveryEncodingGivesTheSameText) {
  for (std::string_view const bytes : {
           "ab\né“\n"sv,
           "\xEF\xBB\xBF"
           "ab\r\né“\r\n"sv,
           "ab\r\xE9\x93\r"sv,
           "ab\r\né“\r\n\x1A"sv,
           "\xFF\xFE"
           "a\0b\0\r\0\n\0\xE9\0\x1C\x20\n\0"sv,
           "\xFE\xFF\0a\0b\0\n\0\xE9\x20\x1C\0\n"sv,
           "a\0b\0\n\0\xE9\0\x1C\x20\n\0"sv,
           "\0a\0b\0\n\0\xE9\x20\x1C\0\n"sv,
       })
    EXPECT_EQ(text_of_file(bytes, "f"), "ab\né“\n") << printable(bytes);
}

TEST(Decoding, AChancePairOfLatin1IsNotUtf8) { EXPECT_EQ(as_source_text("\xA2 \xD7\xAC \xA2"), "¢ ×¬ ¢"); }

TEST(Decoding, OnlyAClosingControlZGoes) { EXPECT_EQ(as_source_text("a\x1A;\x1A\n"), "a\x1A;"); }

TEST(Decoding, AStreamMayBeCutAnywhere) {
  for (std::string_view const bytes :
       {"\xEF\xBB\xBF𝄞\r\n\rx"sv, "\xFF\xFE\x34\xD8\x1E\xDD\r\0\n\0\r\0x\0"sv, "𝄞\n\nx"sv}) {
    Decoder decoder;
    std::string text;
    for (std::size_t i = 0; i <= bytes.size(); ++i) text += decoder.decode(bytes.substr(i, 1));
    EXPECT_EQ(text, "𝄞\n\nx");
  }
}

TEST(Decoding, BrokenUtf16IsMarked) { EXPECT_EQ(as_source_text("\xFF\xFE\x34\xD8x\0y"sv), "\uFFFDx\uFFFD"); }

TEST(Decoding, WhatIsNoTextIsRefused) {
  EXPECT_THROW(text_of_file("\x7F"
                            "ELF\2\1\1\0\0"sv,
                            "f"),
               InputError);
  EXPECT_THROW(text_of_file("\xFF\xFE\0\0a\0\0\0"sv, "f"), InputError);
}

}  // namespace
}  // namespace elab
