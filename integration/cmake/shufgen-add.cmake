# shufgen_add(<target> NAME <name> [N <n>] [GENERATORS <file>...] [WORDS <file>]
#             [SOURCE] [PUBLIC] [DEPENDS <file>...] [OPTIONS <option>...])
#
# Lets <target> include "<name>.h". docs/build-systems.md describes the keywords.

if(CMAKE_VERSION VERSION_LESS 3.18)
  message(FATAL_ERROR "shufgen_add needs CMake 3.18 or later")
endif()
cmake_policy(VERSION 3.18...3.25)

function(shufgen_add target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SOURCE;PUBLIC" "NAME;N;WORDS" "GENERATORS;DEPENDS;OPTIONS")
  _shufgen_check_arguments()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}.shufgen")
  set(header "${folder}/${arg_NAME}.h")
  if(arg_SOURCE)
    set(source "${folder}/${arg_NAME}.c")
    set(outputs "${source}" "${header}")
    set(command -o "${source}" --header "${header}")
  else()
    set(outputs "${header}")
    set(command -o "${header}")
  endif()
  if(DEFINED arg_N)
    list(APPEND command -n "${arg_N}")
  endif()
  set(inputs "")
  _shufgen_add_inputs(--generators ${arg_GENERATORS})
  _shufgen_add_inputs(--words ${arg_WORDS})

  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND shufgen::shufgen --name "${arg_NAME}" ${command} ${arg_OPTIONS}
    DEPENDS shufgen::shufgen ${inputs} ${arg_DEPENDS}
    COMMENT "Generating the shuffler ${arg_NAME} for ${target}"
    VERBATIM)
  # One target owns the rule, so that it runs once and serves a target from any directory.
  add_custom_target(${target}.shufgen.${arg_NAME} DEPENDS ${outputs})
  add_dependencies(${target} ${target}.shufgen.${arg_NAME})

  get_target_property(type ${target} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  elseif(arg_PUBLIC)
    set(scope PUBLIC)
  else()
    set(scope PRIVATE)
  endif()
  target_include_directories(${target} ${scope} "$<BUILD_INTERFACE:${folder}>")
  if(arg_SOURCE)
    _shufgen_compile(${target} "${source}")
  endif()
endfunction()

function(_shufgen_check_arguments)
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "shufgen_add: '${target}' is not a target; create it first")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    list(GET arg_UNPARSED_ARGUMENTS 0 first)
    message(FATAL_ERROR "shufgen_add: unexpected '${first}'; shufgen's options go after OPTIONS")
  elseif(NOT "${arg_NAME}" MATCHES "^[A-Za-z_][A-Za-z0-9_]*$")
    message(FATAL_ERROR "shufgen_add: NAME must be a C identifier, as in NAME deck")
  elseif(NOT DEFINED arg_N AND NOT DEFINED arg_GENERATORS)
    message(FATAL_ERROR "shufgen_add: say what to shuffle, with N or GENERATORS")
  elseif(TARGET ${target}.shufgen.${arg_NAME})
    message(FATAL_ERROR "shufgen_add: ${target} already has a shuffler named ${arg_NAME}")
  endif()
endfunction()

# Appends each file to the caller's `inputs`, and to its `command` after `option`.
function(_shufgen_add_inputs option)
  foreach(file IN LISTS ARGN)
    get_filename_component(file "${file}" ABSOLUTE)
    list(APPEND command ${option} "${file}")
    list(APPEND inputs "${file}")
  endforeach()
  set(command "${command}" PARENT_SCOPE)
  set(inputs "${inputs}" PARENT_SCOPE)
endfunction()

function(_shufgen_compile target source)
  target_sources(${target} PRIVATE "${source}")
  set_property(SOURCE "${source}" TARGET_DIRECTORY ${target} PROPERTY GENERATED TRUE)
  # CMake passes over a .c file in a project without C. The output is valid C++ as well.
  if(NOT CMAKE_C_COMPILER_LOADED)
    set_property(SOURCE "${source}" TARGET_DIRECTORY ${target} PROPERTY LANGUAGE CXX)
  endif()
endfunction()
