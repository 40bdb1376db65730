{% define h_on %}{% if h.positive %}1'b1{% else %}1'b0{% end %}{% end %}
{% define v_on %}{% if v.positive %}1'b1{% else %}1'b0{% end %}{% end %}
{% define each_pixel %}else {% if divided %}if (ce) {% end %}begin{% end %}
// Sync generator for {{mode}}.
// A line and a frame each run: picture, front porch, sync pulse, back porch.
// hsync, vsync, de, x and y come from registers, and all describe the same pixel.
{% include block/usage.v %}
`default_nettype none

module {{name}} (
  input  wire {{|}}clk,
  input  wire {{|}}rst,
  output reg  {{|}}hsync,
  output reg  {{|}}vsync,
  output reg  {{|}}de,
  output reg  {% if h.position_high %}[{{h.position_high}}:0] {% end %}{{|}}x,
  output reg  {% if v.position_high %}[{{v.position_high}}:0] {% end %}{{|}}y,
  output wire {{|}}ce,
  output reg  {{|}}frame
);
  // A line, in pixels.
  localparam H_ACTIVE = {{h.active}};
  localparam H_FRONT  = {{h.front}};
  localparam H_SYNC   = {{h.sync}};
  localparam H_BACK   = {{h.back}};

  // A frame, in lines.
  localparam V_ACTIVE = {{v.active}};
  localparam V_FRONT  = {{v.front}};
  localparam V_SYNC   = {{v.sync}};
  localparam V_BACK   = {{v.back}};

  // The level of each sync pin during its pulse.
  localparam H_POLARITY = {% use h_on %};
  localparam V_POLARITY = {% use v_on %};

  localparam H_SYNC_START = H_ACTIVE + H_FRONT;
  localparam H_SYNC_END   = H_SYNC_START + H_SYNC;
  localparam H_TOTAL      = H_SYNC_END + H_BACK;
  localparam V_SYNC_START = V_ACTIVE + V_FRONT;
  localparam V_SYNC_END   = V_SYNC_START + V_SYNC;
  localparam V_TOTAL      = V_SYNC_END + V_BACK;

{% if divided %}
  // A pixel lasts {{clocks_per_pixel}} clocks, counted from 0.
  localparam LAST_CLOCK = {{last_clock}};

  reg [{{clock_count_high}}:0] {{|}}clock_count;
{% end %}
  reg [{{h.count_high}}:0] {{|}}h_count;
  reg [{{v.count_high}}:0] {{|}}v_count;

  // Power-up values.
  initial begin
{% if divided %}
    clock_count {{|}}= 0;
{% end %}
    h_count {{|}}= 0;
    v_count {{|}}= 0;
    hsync {{|}}= !H_POLARITY;
    vsync {{|}}= !V_POLARITY;
    de {{|}}= 1'b0;
    x {{|}}= 0;
    y {{|}}= 0;
    frame {{|}}= 1'b0;
  end

{% if divided %}
  // Everything moves on at the end of a pixel's last clock.
  assign ce = clock_count == LAST_CLOCK;

  always @(posedge clk) begin
    if (rst || ce) clock_count <= 0;
    else clock_count <= clock_count + 1'b1;
  end
{% else %}
  // A pixel lasts one clock.
  assign ce = 1'b1;
{% end %}

  // Count pixels and lines. The line count steps as the hsync pulse starts, so that vsync changes
  // together with hsync.
  always @(posedge clk) begin
    if (rst) begin
      h_count <= 0;
      v_count <= 0;
    end {% use each_pixel %}
      if (h_count == H_TOTAL - 1) h_count <= 0;
      else h_count <= h_count + 1'b1;

      if (h_count == H_SYNC_START - 1) begin
        if (v_count == V_TOTAL - 1) v_count <= 0;
        else v_count <= v_count + 1'b1;
      end
    end
  end

  wire in_hsync = h_count >= H_SYNC_START && h_count < H_SYNC_END;
  wire in_vsync = v_count >= V_SYNC_START && v_count < V_SYNC_END;
  wire visible  = h_count < H_ACTIVE && v_count < V_ACTIVE;
  wire finished = h_count == H_SYNC_START && v_count == V_ACTIVE;

  // Registers keep the glitches of those comparisons off the pins.
  always @(posedge clk) begin
    frame <= 1'b0;
    if (rst) begin
      hsync <= !H_POLARITY;
      vsync <= !V_POLARITY;
      de    <= 1'b0;
    end {% use each_pixel %}
      hsync <= in_hsync ? H_POLARITY : !H_POLARITY;
      vsync <= in_vsync ? V_POLARITY : !V_POLARITY;
      de    <= visible;
      x     <= h_count[{% if h.position_high %}{{h.position_high}}:{% end %}0];
      y     <= v_count[{% if v.position_high %}{{v.position_high}}:{% end %}0];
      frame <= finished;
    end
  end
endmodule

`default_nettype wire
