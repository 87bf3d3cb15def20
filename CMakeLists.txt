cmake_minimum_required(VERSION 3.20)
project(schedlab LANGUAGES CXX)

option(SCHEDLAB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SCHEDLAB_TESTS "Build the doctest suite" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-adds would round differently from WebAssembly, and change seeded runs.
add_compile_options(-Wall -Wextra -Wno-psabi -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  add_link_options(-msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=5MB)
elseif(SCHEDLAB_SANITIZE)
  add_compile_options(-Og -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Each folder compiles as one unit: parsing the standard headers for every small file would take
# most of the build, and most of clang-tidy's time.
function(schedlab_sources target root)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/*.cpp)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(group ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

add_library(schedlab_core STATIC)
schedlab_sources(schedlab_core ${PROJECT_SOURCE_DIR}/core)
target_include_directories(schedlab_core PUBLIC core)

if(EMSCRIPTEN)
  add_subdirectory(wasm/bindings)
endif()
if(SCHEDLAB_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
