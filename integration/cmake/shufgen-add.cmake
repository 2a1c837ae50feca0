# shufgen_add(<target> NAME <name> [N <n> | UP_TO <n>] [GENERATORS <file>...] [WORDS <file>]
#             [LANGUAGE c|verilog|vhdl] [SOURCE] [PUBLIC] [TESTBENCH]
#             [DEPENDS <file>...] [OPTIONS <option>...])
#
# Generates a shuffler before <target> is built, and in C lets it include "<name>.h".
# docs/build-systems.md describes the keywords, and the variables that this sets.

if(CMAKE_VERSION VERSION_LESS 3.18)
  message(FATAL_ERROR "shufgen_add needs CMake 3.18 or later")
endif()
cmake_policy(VERSION 3.18...3.25)

function(shufgen_add target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SOURCE;PUBLIC;TESTBENCH" "NAME;N;UP_TO;WORDS;LANGUAGE"
                        "GENERATORS;DEPENDS;OPTIONS")
  _shufgen_check_arguments()
  _shufgen_choose_language()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}.shufgen")
  set(stem "${folder}/${arg_NAME}")
  if(language STREQUAL "c" AND NOT arg_SOURCE)
    set(output "${stem}.h")
  else()
    set(output "${stem}.${extension}")
  endif()
  set(outputs "${output}")
  set(command -t ${language} -o "${output}")
  if(arg_SOURCE)
    list(APPEND outputs "${stem}.h")
    list(APPEND command --header "${stem}.h")
  endif()
  set(testbench "")
  if(arg_TESTBENCH)
    set(testbench "${stem}_tb.${extension}")
    list(APPEND outputs "${testbench}")
    list(APPEND command --testbench "${testbench}")
  endif()
  if(DEFINED arg_N)
    list(APPEND command -n "${arg_N}")
  endif()
  if(DEFINED arg_UP_TO)
    list(APPEND command --up-to "${arg_UP_TO}")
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

  if(language STREQUAL "c")
    _shufgen_use_c()
  endif()
  set(SHUFGEN_${arg_NAME}_OUTPUT "${output}" PARENT_SCOPE)
  set(SHUFGEN_${arg_NAME}_TESTBENCH "${testbench}" PARENT_SCOPE)
endfunction()

function(_shufgen_check_arguments)
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "shufgen_add: '${target}' is not a target; create it first")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    list(GET arg_UNPARSED_ARGUMENTS 0 first)
    message(FATAL_ERROR "shufgen_add: unexpected '${first}'; shufgen's options go after OPTIONS")
  elseif(NOT "${arg_NAME}" MATCHES "^[A-Za-z_][A-Za-z0-9_]*$")
    message(FATAL_ERROR "shufgen_add: NAME must be a C identifier, as in NAME deck")
  elseif(DEFINED arg_N AND DEFINED arg_UP_TO)
    message(FATAL_ERROR "shufgen_add: give N for one length or UP_TO for any, not both")
  elseif(NOT (DEFINED arg_N OR DEFINED arg_UP_TO OR DEFINED arg_GENERATORS OR DEFINED arg_OPTIONS))
    message(FATAL_ERROR "shufgen_add: say what to shuffle, with N, UP_TO or GENERATORS, "
                        "or with OPTIONS such as --blocks")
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

# Sets the caller's `language` and `extension`, from LANGUAGE or else from a -t among the OPTIONS.
function(_shufgen_choose_language)
  set(language c)
  if(DEFINED arg_LANGUAGE)
    string(TOLOWER "${arg_LANGUAGE}" language)
  elseif(";${arg_OPTIONS};" MATCHES ";(-t;?|--target[;=])([^;]+);")
    set(language "${CMAKE_MATCH_2}")
  endif()
  set(extension_c c)
  set(extension_verilog v)
  set(extension_vhdl vhd)
  if(NOT DEFINED extension_${language})
    message(FATAL_ERROR "shufgen_add: LANGUAGE must be c, verilog or vhdl, not '${language}'")
  elseif(arg_SOURCE AND NOT language STREQUAL "c")
    message(FATAL_ERROR "shufgen_add: SOURCE is for C; drop it for ${language}")
  endif()
  set(language ${language} PARENT_SCOPE)
  set(extension ${extension_${language}} PARENT_SCOPE)
endfunction()

# Lets the caller's target include the header, and compiles any source file.
function(_shufgen_use_c)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "UTILITY")
    return()
  elseif(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  elseif(arg_PUBLIC)
    set(scope PUBLIC)
  else()
    set(scope PRIVATE)
  endif()
  target_include_directories(${target} ${scope} "$<BUILD_INTERFACE:${folder}>")
  if(NOT arg_SOURCE)
    return()
  endif()

  # An interface library compiles nothing, so a static one does that for all its users.
  set(compiler ${target})
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(compiler ${target}.shufgen.${arg_NAME}.code)
    add_library(${compiler} STATIC)
    set_target_properties(${compiler} PROPERTIES POSITION_INDEPENDENT_CODE TRUE)
    target_link_libraries(${compiler} PRIVATE ${target})
    target_link_libraries(${target} INTERFACE "$<BUILD_INTERFACE:${compiler}>")
  endif()
  target_sources(${compiler} PRIVATE "${output}")
  set_property(SOURCE "${output}" TARGET_DIRECTORY ${compiler} PROPERTY GENERATED TRUE)
  # CMake passes over a .c file in a project without C. The output is valid C++ as well.
  if(NOT CMAKE_C_COMPILER_LOADED)
    set_property(SOURCE "${output}" TARGET_DIRECTORY ${compiler} PROPERTY LANGUAGE CXX)
  endif()
endfunction()
