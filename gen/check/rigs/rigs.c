#include "check/rigs/rigs.h"

#include "kinds/kinds.h"

extern const RigKind vga_rig, matrix_rig, input_rig, bus_rig, uart_rig, cursor_rig, logic_rig,
    oscillator_rig, seven_segment_rig, leds_rig, sram_rig, plot_rig, capture_rig, custom_rig,
    custom_filter_rig, external_rig;
extern const RigKind axis_sink_rig, axis_source_rig;
extern const RigKind signal_rig, output_port_rig, store_rig;
extern const RigKind dvi_rig;
extern const RigKind terminal_rig;
extern const RigKind camera_rig, camera_sensor_rig;
extern const RigKind collision_rig, scope_rig;
extern const RigKind image_rig;

const RigRow all_rigs[] = {
    {&vga_output.part.info, &vga_rig},
    {&dvi_output.part.info, &dvi_rig},
    {&matrix_output.part.info, &matrix_rig},
    {&stream_output.part.info, &axis_sink_rig},
    {&input_part.info, &input_rig},
    {&bus_part.info, &bus_rig},
    {&uart_part.info, &uart_rig},
    {&cursor_part.info, &cursor_rig},
    {&logic_part.info, &logic_rig},
    {&oscillator_part.info, &oscillator_rig},
    {&seven_segment_part.info, &seven_segment_rig},
    {&signal_part.info, &signal_rig},
    {&collision_part.info, &collision_rig},
    {&leds_part.info, &leds_rig},
    {&output_port_part.info, &output_port_rig},
    {NULL, &sram_rig},
    {NULL, &store_rig},
    {&console_layer.info, &terminal_rig},
    {&image_layer.info, &image_rig},
    {&plot_layer.info, &plot_rig},
    {&scope_layer.info, &scope_rig},
    {&capture_layer.info, &capture_rig},
    {&camera_layer.info, &camera_rig},
    {&camera_layer.info, &camera_sensor_rig},
    {&custom_layer.info, &custom_rig},
    {&external_layer.info, &external_rig},
    {&custom_filter.info, &custom_filter_rig},
    {&stream_layer.info, &axis_source_rig},
    {0},
};
