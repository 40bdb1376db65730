{% include board/heading.txt %}
#   make           builds the bitstream, and fails if it misses its clock
#   make program   loads it into the board
NAME = {{name}}
SOURCES ={% for source in sources %} \
  {{source.path}}{% end %}
TABLES ={% for table in tables %} \
  {{table}}{% end %}

.PHONY: all program clean
.DELETE_ON_ERROR:
