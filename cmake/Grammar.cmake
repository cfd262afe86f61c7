# Generates the scanner and the parser in the build folder, and adds them to the front end.
find_package(BISON 3.6 REQUIRED)
find_package(FLEX 2.6 REQUIRED)

set(syntax_source ${PROJECT_SOURCE_DIR}/frontend/syntax)
set(syntax_binary ${PROJECT_BINARY_DIR}/frontend/syntax)
file(MAKE_DIRECTORY ${syntax_binary})

bison_target(grammar ${syntax_source}/grammar.y ${syntax_binary}/grammar.tab.c
  DEFINES_FILE ${syntax_binary}/grammar.tab.h COMPILE_FLAGS -Wall)
flex_target(scanner ${syntax_source}/scanner.l ${syntax_binary}/scanner.lex.c)
add_flex_bison_dependency(scanner grammar)

target_sources(figment_frontend PRIVATE ${BISON_grammar_OUTPUTS} ${FLEX_scanner_OUTPUTS})
# Flex writes its own fatal-error function even though the scanner replaces it.
set_source_files_properties(${FLEX_scanner_OUTPUTS} PROPERTIES COMPILE_OPTIONS -Wno-unused-function)
