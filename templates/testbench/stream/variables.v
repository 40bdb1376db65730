localparam RED_BITS = {{bits.red}}, GREEN_BITS = {{bits.green}}, BLUE_BITS = {{bits.blue}};

