{% include board/heading.txt %}
# Builds {{name}}.fs with Gowin's own tool. In this folder, run: gw_sh {{name}}.tcl
set_device -name {{board.device}} {{board.part}}
{% for source in sources %}
add_file {{source.path}}
{% end %}
add_file {{name}}_gowin.cst
add_file {{name}}_gowin.sdc
set_option -top_module {{name}}_board
set_option -output_base_name {{name}}
{% if has_system_verilog %}
set_option -verilog_std sysv2017
{% elif has_vhdl_2008 %}
set_option -vhdl_std vhd2008
{% end %}
{% if may_include %}
set_option -include_path ../verilog
{% end %}
# Boards bring these configuration pins out to their headers.
set_option -use_sspi_as_gpio 1
run all

# The tool writes a bitstream even if timing is missed.
set path impl/pnr/{{name}}_tr_content.html
set report [open $path]
set timing [read $report]
close $report
foreach check {Setup Hold} {
    if {![regexp "$check Violated Endpoints</td>\\s*<td\[^>\]*>0<" $timing]} {
        error "$check timing is missed, or its report is of an unknown form. See $path."
    }
}
file copy -force impl/pnr/{{name}}.fs {{name}}.fs
