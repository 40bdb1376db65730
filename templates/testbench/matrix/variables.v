
reg [WIDTH-1:0] col_before;
integer lit_clocks [0:WIDTH-1];
integer x, y, row_clocks, shade;
