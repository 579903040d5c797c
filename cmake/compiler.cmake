if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE
    "-O2 -fno-semantic-interposition -fstack-protector-strong -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2")
set(CMAKE_EXE_LINKER_FLAGS_RELEASE "-Wl,-z,relro,-z,now")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# Most of the compile time goes to Asio, nlohmann/json and GoogleTest; a batch parses them once.
option(CMAKE_UNITY_BUILD "Compile a folder's files in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "Files a batch; 0 is a whole folder")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Wno-psabi
                    -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 reports overlaps in std::string's operator+ that are not there (GCC bug 105329), and
  # takes a batched file for a header.
  add_compile_options(-Wno-restrict -Wno-subobject-linkage)
endif()
# Nearly all of the daemon's code ends up resident, so what is never called is left out.
add_compile_options(-ffunction-sections -fdata-sections)
add_link_options(LINKER:--gc-sections)
if(LCDCTL_WERROR)
  add_compile_options(-Werror)
endif()
if(LCDCTL_SANITIZE)
  add_compile_options(-fsanitize=${LCDCTL_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${LCDCTL_SANITIZE})
endif()
if(LCDCTL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
