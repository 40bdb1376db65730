{% if verilog.tables %}

# A simulator looks for data files in its working folder.
foreach table {
{% for table in verilog.tables %}
  {{table}}
{% end %}
} {
  file mkdir [file dirname $table]
  file copy -force ../verilog/$table $table
}
{% end %}
