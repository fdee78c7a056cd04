# Says what is installed, and how it is packaged.
include(CMakePackageConfigHelpers)

# The man page and the completion are written from the commands' own descriptions.
add_executable(write_pages write_pages.cpp man_page.cpp completion.cpp)
target_link_libraries(write_pages PRIVATE elab_cli)
target_compile_definitions(write_pages PRIVATE ELAB_VERSION="${PROJECT_VERSION}")
set(man_page ${CMAKE_CURRENT_BINARY_DIR}/elab.1)
set(completion ${CMAKE_CURRENT_BINARY_DIR}/elab.bash)
add_custom_command(OUTPUT ${man_page} ${completion} COMMAND write_pages ${man_page} ${completion} DEPENDS write_pages)
add_custom_target(pages ALL DEPENDS ${man_page} ${completion})

# All that `cmake --install` needs to have been built.
add_custom_target(installed_files)
add_dependencies(installed_files elab pages elab_library)

set(data ${CMAKE_INSTALL_DATADIR}/elab)
install(TARGETS elab)
install(DIRECTORY ../conformance/suite ../conformance/implementations ../property-tests/campaigns/faults ../examples
        DESTINATION ${data})
install(DIRECTORY ../support/profiles DESTINATION ${data} FILES_MATCHING PATTERN *.toml PATTERN features EXCLUDE)
install(DIRECTORY ../library/example/ DESTINATION ${data}/library-example)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ../README.md ../LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${man_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME elab)

set(config ${CMAKE_INSTALL_LIBDIR}/cmake/elab)
install(TARGETS elab_library EXPORT elab-targets FILE_SET HEADERS)
install(EXPORT elab-targets NAMESPACE elab:: DESTINATION ${config})
write_basic_package_version_file(elab-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES elab-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/elab-config-version.cmake DESTINATION ${config})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "executable reference semantics for ALGOL 68, Elan-1 and ALGOL N")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Elab says what the definition of a language says of a program. It runs a
conformance suite against an implementation, and tests it with generated
programs. This package has the program, the suite and the C++ library.")
set(CPACK_PACKAGE_VENDOR "The Elab contributors")
set(CPACK_PACKAGE_CONTACT "The Elab contributors")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/debian_depends.cmake)
set(CPACK_ELAB_BUILD ${PROJECT_BINARY_DIR})
# The program needs none of these: a68g is the peer, and the rest are for linking with the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "algol68g, libboost-context-dev, libfmt-dev, libmpfr-dev, librapidcheck-dev, pkgconf")
include(CPack)

if(ELAB_TESTS AND NOT ELAB_SANITIZE)
  add_dependencies(tests installed_files)
  foreach(test quickstart_builds_all installed_tree tarball debian_package fetch_content)
    add_test(NAME packaging.${test} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging_test.sh ${test} ${PROJECT_BINARY_DIR})
    # Installing and packing write in the build folder.
    set_tests_properties(packaging.${test} PROPERTIES RESOURCE_LOCK build-folder)
  endforeach()
  foreach(test readme tutorial other_pages links)
    add_test(NAME packaging.${test} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual_test.sh ${test} ${PROJECT_BINARY_DIR})
  endforeach()
  # The README's quickstart builds there too.
  set_tests_properties(packaging.readme PROPERTIES RESOURCE_LOCK build-folder)
endif()
