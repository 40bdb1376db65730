// The {{setup.chip}} sends nothing until it is set up: over I2C at 100 kHz, {{setup.wait_ms}} ms after reset.
wire [{{setup.index_high}}:0] {{|}}{{own.setup_index}};
reg  [15:0] {{|}}{{own.setup_entry}};
wire {{|}}{{own.setup_scl}};
wire {{|}}{{own.setup_sda}};

// A register, and its value.
always @(posedge {{own.clk}})
  case ({{own.setup_index}})
{% for write in setup.writes %}
    {% if loop.last %}default{% else %}{{setup.index_bits}}'d{{loop.index}}{% end %}: {{|}}{{own.setup_entry}} <= 16'h{{write.address}}_{{write.value}};{% if write.why %}  // {{write.why}}{% end %}
{% end %}
  endcase

{{setup.module}} #(
{% for parameter in setup.parameters %}
  .{{parameter.name}} {{|}}({{parameter.value}}){{,}}
{% end %}
) {{own.u_setup}} (
  .clk   ({{own.clk}}),
  .rst   ({{own.rst}}),
  .index ({{own.setup_index}}),
  .entry ({{own.setup_entry}}),
  .scl   ({{own.setup_scl}}),
  .sda   ({{own.setup_sda}})
);
