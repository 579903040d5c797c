find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
if(LCDCTL_STATIC)
  set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
  add_subdirectory(cmake/static)
else()
  find_package(spdlog REQUIRED)
  find_package(fmt REQUIRED)
  pkg_check_modules(toml REQUIRED IMPORTED_TARGET GLOBAL tomlplusplus)
endif()
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
pkg_check_modules(gpiod REQUIRED IMPORTED_TARGET GLOBAL libgpiod>=1.6)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
find_library(I2C_LIBRARY i2c REQUIRED)

# Only Boost's headers are used, and they serve every architecture.
find_path(ASIO_INCLUDE_DIR boost/asio.hpp REQUIRED)
add_library(asio INTERFACE)
target_include_directories(asio SYSTEM INTERFACE ${ASIO_INCLUDE_DIR})
target_link_libraries(asio INTERFACE Threads::Threads)
# Boost 1.74's coroutine support uses std::exchange without including <utility>.
target_compile_definitions(asio INTERFACE BOOST_ASIO_DISABLE_CO_AWAIT)
# Only one thread uses Asio, so it needs no locks. The others wake it through an EventFd.
target_compile_definitions(asio INTERFACE BOOST_ASIO_DISABLE_THREADS)

find_library(PAHO_LIBRARY paho-mqtt3cs REQUIRED)
pkg_check_modules(openssl REQUIRED IMPORTED_TARGET GLOBAL openssl)
add_library(paho_mqtt INTERFACE)
target_link_libraries(paho_mqtt INTERFACE ${PAHO_LIBRARY} PkgConfig::openssl Threads::Threads)
if(LCDCTL_STATIC)
  # The linker has passed cmake/static/hosts.cpp by the time that Paho asks for it.
  target_link_options(paho_mqtt INTERFACE LINKER:--undefined=__wrap_getaddrinfo)
  # For OpenSSL on 32-bit ARM.
  target_link_libraries(paho_mqtt INTERFACE atomic)
endif()
