# A project whose tests ask Elab's oracle. It takes an installed Elab or, with -DELAB_GIT=URL, fetches and builds one.
cmake_minimum_required(VERSION 3.25)
project(my_compiler LANGUAGES CXX)

if(ELAB_GIT)
  include(FetchContent)
  FetchContent_Declare(elab GIT_REPOSITORY ${ELAB_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(elab)
else()
  find_package(elab 0.2 REQUIRED)
endif()
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

add_executable(my_compiler_test my_compiler_test.cpp)
target_link_libraries(my_compiler_test PRIVATE elab::elab rapidcheck GTest::gtest_main)

enable_testing()
add_test(NAME my_compiler_test COMMAND my_compiler_test)
set_tests_properties(my_compiler_test PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=50")
