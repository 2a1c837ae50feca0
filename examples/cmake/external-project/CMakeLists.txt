# Installs shufgen inside the build folder, then builds the parent folder's project against it.
cmake_minimum_required(VERSION 3.18)
project(everything NONE)

set(SHUFGEN_URL "" CACHE STRING "The URL of shufgen's git repository")
set(SHUFGEN_TAG main CACHE STRING "Its branch, tag or commit")
set(tools "${CMAKE_BINARY_DIR}/tools")

include(ExternalProject)
ExternalProject_Add(shufgen
  GIT_REPOSITORY "${SHUFGEN_URL}"
  GIT_TAG "${SHUFGEN_TAG}"
  UPDATE_COMMAND ""
  CMAKE_ARGS "-DCMAKE_INSTALL_PREFIX=${tools}")

ExternalProject_Add(deal
  DEPENDS shufgen
  SOURCE_DIR "${PROJECT_SOURCE_DIR}/.."
  BINARY_DIR "${CMAKE_BINARY_DIR}/deal"
  CMAKE_ARGS "-DCMAKE_PREFIX_PATH=${tools}" "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}"
  BUILD_ALWAYS TRUE
  INSTALL_COMMAND "")
