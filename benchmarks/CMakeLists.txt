# Builds the benchmarks.
find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(generating_benchmark EXCLUDE_FROM_ALL generating.cpp)
  target_link_libraries(generating_benchmark PRIVATE elab_property_tests benchmark::benchmark_main)
endif()
