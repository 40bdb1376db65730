localparam CLOCKS_PER_PIXEL = {{clocks_per_pixel}};
localparam RED_BITS = {{bits.red}}, GREEN_BITS = {{bits.green}}, BLUE_BITS = {{bits.blue}};

