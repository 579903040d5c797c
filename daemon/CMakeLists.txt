foreach(folder sim panel bus display text scene server lcdproc settings service)
  add_subdirectory(${folder})
endforeach()
