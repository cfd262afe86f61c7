# "figment serve" has its page and the examples built in. It loads libmicrohttpd only when it starts.
find_path(MICROHTTPD_HEADERS microhttpd.h REQUIRED)
target_include_directories(figment SYSTEM PRIVATE ${MICROHTTPD_HEADERS})
target_link_libraries(figment PRIVATE ${CMAKE_DL_LIBS})
embed_folder(figment embedded_studio data/studio)
embed_folder(figment embedded_examples examples "[.](gen|txt)$")
