// A testbench for {{name}}: it saves a frame as frame.ppm, and stops.
// {{credit}} To try other inputs, change their values below.
`timescale 1ns / 1ps
`default_nettype none

module {{bench}};
{% for port in ports %}
  {% if port.input %}reg {% else %}wire{% end %} {% if port.vector %}[{{port.high}}:0] {% end %}{{|}}{{port.signal}};
{% end %}

  {{name}} dut (
{% for port in ports %}
    .{{port.name}} {{|}}({{port.signal}}){{,}}
{% end %}
  );

  initial begin
{% for port in ports %}
{% if port.input %}
    {{port.signal}} {{|}}= {{port.start}};
{% end %}
{% end %}
    repeat (8) @(posedge clk);
    rst <= 0;
  end

{% for clock in clocks %}
  always #{{clock.half_period_ns}} {{clock.name}} = !{{clock.name}};  // {{clock.frequency}}
{% end %}
{% for source in sources %}

  {% include source.v in source.folder %}
{% end %}

  initial begin : monitor
    localparam WIDTH  = {{width}};
    localparam HEIGHT = {{height}};
    {% include variables.v in output %}
    integer picture;

    picture = $fopen("frame.ppm", "w");
    $fdisplay(picture, "P3 %0d %0d 255", WIDTH, HEIGHT);
    @(negedge rst);
{% for source in sources %}
{% if source.comes_first %}
    {% include first.v in source.folder %}
{% end %}
{% end %}
    {% include monitor.v in output %}
    $fclose(picture);
    $display("wrote frame.ppm");
    $finish;
  end
endmodule

`default_nettype wire
