# What `cmake --install` installs and `cpack` packs. No installed file holds an absolute path.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/typecert")
set(here "${CMAKE_CURRENT_LIST_DIR}")

install(TARGETS typecert typecert-check EXPORT typecertPrograms)
install(EXPORT typecertPrograms NAMESPACE typecert:: DESTINATION "${package_dir}")

set_target_properties(typecert_checker PROPERTIES EXPORT_NAME checker)
set_target_properties(typecert_builder PROPERTIES EXPORT_NAME builder)
install(TARGETS typecert_checker typecert_builder EXPORT typecertLibraries
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT typecertLibraries NAMESPACE typecert:: DESTINATION "${package_dir}")

install(DIRECTORY "${here}/include/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
file(GLOB headers RELATIVE "${TYPECERT_ROOT}" CONFIGURE_DEPENDS checker/kernel/*.hpp checker/text/*.hpp)
foreach(header IN LISTS headers ITEMS checker/format/reader.hpp checker/rules/loader.hpp
        checker/format/assembler.hpp checker/format/binary.hpp
        src/producer/builder.hpp src/producer/runner.hpp src/producer/span.hpp
        src/writers/writer.hpp)
  get_filename_component(folder "${header}" DIRECTORY)
  install(FILES "${header}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/typecert/${folder}")
endforeach()

write_basic_package_version_file(typecertConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${here}/typecertConfig.cmake" "${here}/typecertFunctions.cmake"
              "${CMAKE_CURRENT_BINARY_DIR}/typecertConfigVersion.cmake"
        DESTINATION "${package_dir}")

install(DIRECTORY schemas examples DESTINATION "${CMAKE_INSTALL_DATADIR}/typecert"
        USE_SOURCE_PERMISSIONS)
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}" OPTIONAL)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright)
foreach(program typecert typecert-check)
  install(FILES "${here}/typecert.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" RENAME ${program}.1)
  install(FILES "${here}/completion.bash" RENAME ${program}
          DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "the typecert authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "certifying type checker and certificate checker")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "typecert infers types and runs programs, and writes the derivation as a
certificate that a small checker, Coq or HOL Light can check again.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "coq, hol-light, libnum-ocaml-dev, polyml, libpolyml-dev, libgmp-dev, libpugixml-dev, libssl-dev")
include(CPack)
