{% include board/heading.txt %}
# Loads {{name}}.bit into the board.
cd [file dirname [file normalize [info script]]]
# Older Vivados, such as 2018.3, have only open_hw.
if {[catch open_hw_manager]} { open_hw }
connect_hw_server
open_hw_target
set device [lindex [get_hw_devices] {{board.jtag_index}}]
set_property PROGRAM.FILE {{name}}.bit $device
program_hw_devices $device
