# CPack can ask dpkg-shlibdeps itself, but first starts `file` on each of the thousands of cases.
if(CPACK_GENERATOR STREQUAL DEB)
  set(folder ${CPACK_ELAB_BUILD}/packaging/shlibdeps)
  file(WRITE ${folder}/debian/control "")
  execute_process(COMMAND dpkg-shlibdeps -O ${CPACK_ELAB_BUILD}/elab WORKING_DIRECTORY ${folder}
                  OUTPUT_VARIABLE depends OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "dpkg-shlibdeps, of the package dpkg-dev, gave no dependencies: ${status}")
  endif()
  string(REPLACE "shlibs:Depends=" "" CPACK_DEBIAN_PACKAGE_DEPENDS ${depends})
endif()
