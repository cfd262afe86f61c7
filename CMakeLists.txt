cmake_minimum_required(VERSION 3.20)
project(figment VERSION 0.1.0 LANGUAGES C CXX)

option(FIGMENT_WERROR "Treat compiler warnings as errors" OFF)
option(FIGMENT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FIGMENT_TESTS "Build the tests, which need cmocka and pytest" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_GNU_SOURCE FIGMENT_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wformat=2 -Wundef -Wvla -Wwrite-strings
  "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>"
  "-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")
if(FIGMENT_WERROR)
  add_compile_options(-Werror)
endif()
if(FIGMENT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})

find_package(Freetype REQUIRED)
find_package(PNG REQUIRED)
find_package(Threads REQUIRED)
find_library(CJSON cjson REQUIRED)
find_library(CRYPTOMINISAT cryptominisat5 REQUIRED)
find_library(GMP gmp REQUIRED)
find_library(LBFGS lbfgs REQUIRED)
find_library(UTF8PROC utf8proc REQUIRED)

# Each folder is one library, linked only to the layers below it.
function(add_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.c ${name}/*.cpp)
  add_library(figment_${name} STATIC ${sources})
  target_link_libraries(figment_${name} PUBLIC ${ARGN})
endfunction()

add_layer(support ${UTF8PROC} ${CJSON} Freetype::Freetype PNG::PNG m)
add_layer(ir figment_support)
add_layer(frontend figment_ir)
add_layer(backend figment_ir)
add_layer(world figment_support ${LBFGS} Threads::Threads)
add_layer(runtime figment_backend ${CRYPTOMINISAT} ${GMP} ${LBFGS} Threads::Threads)
# One set of objects serves the program and the shared library. Ruling out interposition keeps calls direct.
foreach(layer figment_support figment_ir figment_backend figment_runtime)
  set_target_properties(${layer} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${layer} PRIVATE -fno-semantic-interposition)
endforeach()
include(cmake/Grammar.cmake OPTIONAL)
include(cmake/Data.cmake OPTIONAL)

file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(figment ${cli_sources})
target_link_libraries(figment PRIVATE figment_frontend figment_runtime figment_world)

include(cmake/Library.cmake)
include(cmake/Install.cmake)
include(cmake/Package.cmake)

if(FIGMENT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
