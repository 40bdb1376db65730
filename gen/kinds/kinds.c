#include "kinds/kinds.h"

static const LayerKind *const layers[] = {
    &pattern_layer, &rect_layer,     &image_layer,  &framebuffer_layer, &text_layer,
    &tilemap_layer, &console_layer,  &plot_layer,   &scope_layer,       &capture_layer,
    &custom_layer,  &external_layer, &stream_layer, &camera_layer,      NULL};

static const FilterKind *const filters[] = {
    &invert_filter,   &grayscale_filter, &threshold_filter, &brightness_filter,
    &gamma_filter,    &lut_filter,       &dither_filter,    &sobel_filter,
    &convolve_filter, &blur_filter,      &sharpen_filter,   &median_filter,
    &erode_filter,    &dilate_filter,    &custom_filter,    NULL};

/* They are declared, prepared and built in this order. */
static const PartKind *const parts[] = {&input_part,  &bus_part,         &uart_part,
                                        &cursor_part, &logic_part,       &oscillator_part,
                                        &signal_part, &collision_part,   &seven_segment_part,
                                        &leds_part,   &output_port_part, NULL};

static const OutputKind *const outputs[] = {&vga_output, &dvi_output, &matrix_output,
                                            &stream_output, NULL};

const Kinds all_kinds = {layers, filters, parts, outputs};
