{% define source %}{% if pad.joined %}{{brace}}{% end %}{% if pad.zero_count %}{{pad.zero_count}}'d0, {% end %}{% for piece in pad.pieces %}{% if not loop.first %}, {% end %}{{piece.net}}{% if not piece.whole %}[{{piece.high}}:{{piece.low}}]{% end %}{% end %}{% if pad.joined %}}{% end %}{% end %}
{% define released %}{% if not reset.inverted %}!{% end %}rst{% end %}
// The wrapper for {{name}} on the {{board.title}}.
// It holds all that belongs to this board: the clock, the reset and the pins' polarities.
// {{credit}}
`default_nettype none

module {{name}}_board (
{% for pad in pads %}
  {% if pad.input %}input {% elif pad.output %}output{% else %}inout {% end %} wire {% if pad.vector %}[{{pad.high}}:0] {% end %}{{|}}{{pad.name}}{{,}}{% if pad.remark %}  // {{pad.remark}}{% end %}
{% end %}
);
{% for port in ports %}
  wire {% if port.vector %}[{{port.high}}:0] {% end %}{{|}}{{port.net}};
{% end %}

{% if pll %}
  // The clock: {{oscillator}} * {{pll.multiply}} / {{pll.divide}} = {{clock}}.{% if serialiser %} The serialisers' is {{serialiser.times}} times that.{% end %}
  {% include instance.v in pll.templates %}
{% else %}
  // The clock is the oscillator's {{oscillator}}.
  assign {{own.clk}} = clk;
{% end %}

  // Reset lasts until {{reset_clocks}} clocks after {% if pll %}the PLL locks{% else %}power-up{% end %}{% if reset %}, or after the button is let go{% end %}.
  reg [1:0] {{|}}{{own.ready}};
  reg [{{reset_high}}:0] {{|}}{{own.reset_count}};

  initial begin
    {{own.ready}} {{|}}= 2'b00;
    {{own.reset_count}} {{|}}= {{reset_bits}}'d0;
  end

  always @(posedge {{own.clk}}) begin
    {{own.ready}} <= {{brace}}{{own.ready}}[0], {% if pll %}{{own.pll_locked}}{% if reset %} && {% use released %}{% end %}{% elif reset %}{% use released %}{% else %}1'b1{% end %}};
    if (!{{own.ready}}[1]) {{own.reset_count}} <= {{reset_bits}}'d0;
    else if ({{own.rst}}) {{own.reset_count}} <= {{own.reset_count}} + {{reset_bits}}'d1;
  end
  assign {{own.rst}} = !{{own.reset_count}}[{{reset_high}}];

  {{name}} {{own.u_core}} (
{% for port in ports %}
    .{{port.name}} {{|}}({{port.net}}){{,}}
{% end %}
  );
{% if setup %}

  {% include board/transmitter.v %}
{% end %}
{% if serialiser %}

  {% include board/pads/tmds.v %}
{% end %}
{% if pixel_clock %}

  {% include board/pads/pixel_clock.v %}
{% end %}
{% if has_plain_pads %}

  // The pins.
{% end %}
{% for pad in pads %}
{% if pad.feeds_core %}
  assign {{pad.net}} {{|}}= {% if pad.inverted %}~{% end %}{{pad.name}};
{% elif pad.open_drain %}
  assign {{pad.name}} {{|}}= {% if pad.inverted %}!{% end %}{{pad.net}} ? 1'bz : 1'b0;
{% elif not pad.assigned %}
{% elif pad.pieces %}
  assign {{pad.name}} {{|}}= {% if pad.inverted %}~{% end %}{% use source %};
{% else %}
  assign {{pad.name}} {{|}}= {{pad.width}}'b{% for bit in pad.bits %}{% if pad.inverted %}1{% else %}0{% end %}{% end %};
{% end %}
{% end %}
{% for pad in pads %}
{% if pad.tristate %}

  // The pins of {{pad.name}} are driven only for a write.
  assign {{pad.name}} {{|}}= {{pad.drive}} ? {{pad.word}} : {{pad.width}}'bz;
  assign {{pad.net}} {{|}}= {{pad.name}};
{% end %}
{% end %}
{% if unused %}

  // These have bits that reach no pin.
  wire {{own.unused}} = &{1'b0{% for net in unused %},{% if net.wraps %}
                 {% end %} {{net.name}}{% end %}};
{% end %}
endmodule

`default_nettype wire
