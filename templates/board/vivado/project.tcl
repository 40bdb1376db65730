{% include board/heading.txt %}
# Builds {{name}}.bit, and leaves project/{{name}}.xpr to open in Vivado.
cd [file dirname [file normalize [info script]]]
create_project -force {{name}} project -part {{board.part}}
{% for source in sources %}
read_{% if vhdl %}vhdl{% else %}verilog{% end %} {% if source.system_verilog %}-sv {% elif source.vhdl_2008 %}-vhdl2008 {% end %}{{source.path}}
{% end %}
{% for table in mem_files %}
read_mem {{table}}
{% end %}
{% if may_include %}
set_property include_dirs ../verilog [current_fileset]
{% end %}
read_xdc {{name}}.xdc
set_property top {{name}}_board [current_fileset]

# Without this, a .mem file that is not found leaves its memory empty.
set_msg_config -id {Synth 8-4445} -new_severity ERROR

synth_design -top {{name}}_board
opt_design
place_design
route_design
report_utilization -file {{name}}_utilization.rpt
report_timing_summary -file {{name}}_timing.rpt
foreach check {-setup -hold} {
    set slack [get_property SLACK [get_timing_paths $check{% if times_pins %} -from [all_registers] -to [all_registers]{% end %}]]
    if {$slack ne "" && $slack < 0} {
        error "Timing is missed: the slack is $slack ns. See {{name}}_timing.rpt."
    }
{% if times_pins %}
    # The pins' limits are partly estimates, so a miss there is only a warning.
    set slack [get_property SLACK [get_timing_paths $check]]
    if {$slack ne "" && $slack < 0} {
        puts "Warning: a pin misses its limit: the slack is $slack ns. See {{name}}_timing.rpt."
    }
{% end %}
}
write_bitstream -force {{name}}.bit
