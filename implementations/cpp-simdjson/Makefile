FLAGS = -std=c++17 -O2 -Wall -Wextra -Wshadow -Wconversion $(patsubst -I%,-isystem %,$(shell pkg-config --cflags simdjson))
LIBS = $(shell pkg-config --libs simdjson) -Wl,-rpath,$(shell pkg-config --variable=libdir simdjson)

adapter: adapter.cpp bench.h
	c++ $(FLAGS) -o $@ adapter.cpp $(LIBS)

.PHONY: lint
lint:
	c++ $(FLAGS) -Werror -fsyntax-only adapter.cpp
	cppcheck --quiet --error-exitcode=1 --enable=warning,style,performance,portability -DSIMDJSON_VERSION='""' -D__VERSION__='""' adapter.cpp
