cmake_minimum_required(VERSION 3.18)
project(deal C)

# shufgen runs on the build machine, so a cross build must not look for it in the target's root.
find_package(shufgen 1.2 REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_executable(deal deal.c)
shufgen_add(deal NAME deck N 52 OPTIONS --share-rng)
shufgen_add(deal NAME seats GENERATORS seats.txt SOURCE OPTIONS --element int --share-rng)
