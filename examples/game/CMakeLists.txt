cmake_minimum_required(VERSION 3.20)
project(game LANGUAGES C)

find_package(Figment REQUIRED)
figment_add_generator(level SOURCE game.gen REQUEST "a 6 by 4 map")

add_executable(game game.c)
target_link_libraries(game PRIVATE Figment::runtime)
add_dependencies(game level)
