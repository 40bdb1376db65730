{% define range %}{% if net.vector %}[{{net.high}}:0] {% end %}{% end %}
{% define declaration %}{% if net.register %}reg  {% else %}wire {% end %}{% use range %}{{|}}{{net.name}}{% if net.register %} = {{net.initial}}{% end %}{% end %}
{% define updates %}
{% for reg in block.registers %}
{% if reg.selector %}
(* logic_block *) case ({{reg.selector}})
{% for row in reg.rows %}
  {{row.index}}: {{|}}{{reg.name}} <= {{row.value}};
{% end %}
{% if reg.default %}
  default: {{|}}{{reg.name}} <= {{reg.default}};
{% end %}
endcase
{% elif reg.plain %}
{{reg.name}} {{|}}<= {{reg.plain}};
{% else %}
{% for clause in reg.clauses %}
{% if not loop.first %}else {% end %}{% if clause.condition %}if ({{clause.condition}}) {% end %}{{reg.name}} <= {{clause.value}};
{% end %}
{% end %}
{% end %}
{% end %}
{% for line in header %}
//{% if line %} {{line}}{% end %}
{% end %}
`default_nettype none

module {{name}} (
{% for net in ports %}
  {% if net.input %}input  {% else %}output {% end %}{% use declaration %}{{,}}
{% end %}
);
{% for constant in constants %}
  localparam {{constant.name}} {{|}}= {{constant.value}};
{% if loop.last %}

{% end %}
{% end %}
{% for net in nets %}
  {% use declaration %};
{% end %}
{% for section in sections %}

{% for line in section.comment %}
  // {{line}}
{% end %}
{% for wire in section.wires %}
  assign {{wire.name}} {{|}}= {{wire.value}};
{% end %}
{% for instance in section.instances %}
{% if instance.parameters %}
  {{instance.unit}} #(
{% for parameter in instance.parameters %}
    .{{parameter.name}} {{|}}({{parameter.value}}){{,}}
{% end %}
  ) {{instance.label}} (
{% else %}
  {{instance.unit}} {{instance.label}} (
{% end %}
{% for connection in instance.connections %}
    .{{connection.port}} {{|}}({{connection.value}}){{,}}
{% end %}
  );
{% end %}
{% for block in section.blocks %}
  always @(posedge clk) begin
{% if block.resets %}
    if (rst) begin
{% for reg in block.registers %}
      {{reg.name}} {{|}}<= {{reg.initial}};
{% end %}
    end else {% if block.enable %}if ({{block.enable}}) {% end %}begin
      {% use updates %}
    end
{% elif block.enable %}
    if ({{block.enable}}) begin
      {% use updates %}
    end
{% else %}
    {% use updates %}
{% end %}
  end
{% end %}
{% end %}
{% if unread %}

  // Bits that nothing needs; synthesis drops them.
  wire unused_bits = &{
{% for line in unread %}
    {{line}}
{% end %}
    1'b0
  };
{% end %}
endmodule

`default_nettype wire
