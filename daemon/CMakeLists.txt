foreach(folder sim panel bus display text scene server lcdproc settings service)
  add_subdirectory(${folder})
endforeach()

add_executable(lcdctld main.cpp)
target_link_libraries(lcdctld PRIVATE lcdctl_service)
# Every library that is loaded costs resident memory.
target_link_options(lcdctld PRIVATE LINKER:--as-needed)
