# The header is copied to a folder of its own, because Emscripten must not see the system's headers.
find_file(DOCTEST_HEADER doctest/doctest.h
  PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
configure_file(${DOCTEST_HEADER} ${PROJECT_BINARY_DIR}/include/doctest/doctest.h COPYONLY)

add_executable(core_tests)
schedlab_sources(core_tests ${CMAKE_CURRENT_SOURCE_DIR})
# The tests are short beside their headers, so all of their folders make one unit.
file(GLOB_RECURSE cases *_test.cpp oracle.cpp)
set_source_files_properties(${cases} PROPERTIES UNITY_GROUP tests)
target_include_directories(core_tests PRIVATE .)
target_include_directories(core_tests SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(core_tests PRIVATE schedlab_core)

if(EMSCRIPTEN)
  # The package is an ES module, and this script is not.
  set_target_properties(core_tests PROPERTIES SUFFIX .cjs)
  target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_NO_POSIX_SIGNALS DOCTEST_CONFIG_NO_MULTITHREADING)
  target_compile_options(core_tests PRIVATE -O1)
  target_link_options(core_tests PRIVATE -O1 -sSINGLE_FILE -sEXIT_RUNTIME)
endif()
add_test(NAME core COMMAND core_tests)
