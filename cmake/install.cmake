# Everything goes under the prefix. Nothing goes to /etc, where it would replace a user's file.
set(LCDCTL_SYSTEM_LIBDIR lib CACHE STRING "The folder that holds systemd/system and udev/rules.d")

install(TARGETS lcdctl lcdctld)
install(DIRECTORY config/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY protocol/ DESTINATION ${CMAKE_INSTALL_DATADIR}/lcdctl
        FILES_MATCHING PATTERN *.json)
install(FILES completions/lcdctl.bash RENAME lcdctl
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
set(LCDCTL_ZSH_DIR ${CMAKE_INSTALL_DATADIR}/zsh/site-functions CACHE STRING "For zsh's completions")
install(FILES completions/_lcdctl DESTINATION ${LCDCTL_ZSH_DIR})

# The unit names the daemon by its full path, which `cmake --install --prefix` may yet change.
install(CODE "
  set(daemon \"${CMAKE_INSTALL_BINDIR}/lcdctld\")
  get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}/\" ABSOLUTE)
  cmake_path(ABSOLUTE_PATH daemon BASE_DIRECTORY \"\${prefix}\")
  configure_file(\"${PROJECT_SOURCE_DIR}/systemd/lcdctld.service.in\"
                 \"${PROJECT_BINARY_DIR}/lcdctld.service\" @ONLY)")
install(FILES ${PROJECT_BINARY_DIR}/lcdctld.service systemd/lcdctld.socket
        DESTINATION ${LCDCTL_SYSTEM_LIBDIR}/systemd/system)
install(FILES systemd/60-lcdctl.rules DESTINATION ${LCDCTL_SYSTEM_LIBDIR}/udev/rules.d)
install(FILES systemd/lcdctl.sysusers RENAME lcdctl.conf DESTINATION lib/sysusers.d)

find_program(SCDOC scdoc)
if(NOT SCDOC)
  message(STATUS "No scdoc, so no man pages")
  return()
endif()
file(GLOB sources CONFIGURE_DEPENDS man/*.scd)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/man)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM LAST_ONLY name)
  string(REGEX MATCH "[0-9]$" section ${name})
  set(page ${PROJECT_BINARY_DIR}/man/${name})
  add_custom_command(OUTPUT ${page} DEPENDS ${source} COMMAND ${SCDOC} < ${source} > ${page} VERBATIM)
  list(APPEND pages ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
endforeach()
add_custom_target(man_pages ALL DEPENDS ${pages})
