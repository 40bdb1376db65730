{% if language.tables %}

# A simulator looks for data files in its working folder.
foreach table {
{% for table in language.tables %}
  {{table}}
{% end %}
} {
  file mkdir [file dirname $table]
  file copy -force ../{{language.folder}}/$table $table
}
{% end %}
