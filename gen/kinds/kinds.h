/* Every kind of layer, filter, part and output. */
#pragma once

#include "kinds/kind.h"

extern const Kinds all_kinds;

extern const LayerKind pattern_layer, rect_layer, image_layer, framebuffer_layer, text_layer,
    tilemap_layer, console_layer, plot_layer, capture_layer, custom_layer, external_layer,
    stream_layer, camera_layer;
extern const FilterKind invert_filter, grayscale_filter, threshold_filter, brightness_filter,
    gamma_filter, lut_filter, dither_filter, sobel_filter, convolve_filter, blur_filter,
    sharpen_filter, median_filter, erode_filter, dilate_filter, custom_filter;
extern const PartKind input_part, bus_part, uart_part, cursor_part, logic_part, oscillator_part,
    signal_part, seven_segment_part, leds_part, output_port_part;
extern const OutputKind vga_output, dvi_output, matrix_output, stream_output;
extern const PartKind collision_part;
extern const LayerKind scope_layer;
