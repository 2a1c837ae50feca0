# Builds the program in the parent folder with no shufgen installed.
cmake_minimum_required(VERSION 3.18)
project(deal C)

set(SHUFGEN_URL "" CACHE STRING "The URL of shufgen's git repository")
set(SHUFGEN_TAG main CACHE STRING "Its branch, tag or commit")

include(FetchContent)
FetchContent_Declare(shufgen GIT_REPOSITORY "${SHUFGEN_URL}" GIT_TAG "${SHUFGEN_TAG}")
FetchContent_MakeAvailable(shufgen)

add_executable(deal ../deal.c)
shufgen_add(deal NAME deck N 52 OPTIONS --share-rng)
shufgen_add(deal NAME seats GENERATORS ../seats.txt SOURCE OPTIONS --element int --share-rng)
