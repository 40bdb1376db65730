{% define range %}{% if net.vector %}[{{net.high}}:0] {% end %}{% end %}
{% define declaration %}{% if net.register %}reg  {% else %}wire {% end %}{% use range %}{{|}}{{net.name}}{% end %}
{% define sum %}{% for addend in parameter.sum %}{% if loop.first %}{% if addend.negative %}-{% end %}{% elif addend.negative %} - {% else %} + {% end %}{{addend.size}}{% end %}{% end %}
{% define updates %}
{% for update in branch.updates %}
{{update.name}} {{|}}<= {{update.value}};{% if update.note %}  // {{update.note}}{% end %}
{% end %}
{% end %}
{% define test %}{% if not loop.first %}else {% end %}{% if branch.condition %}if ({{branch.condition}}) {% end %}{% end %}
{% define entry %}{% if not loop.first %} {{|}}{% end %}{{update.name}} <= {{update.value}};{% end %}
{% define statements %}
{% for statement in block.statements %}
{% if statement.selector %}
(* logic_block *) case ({{statement.selector}})
{% for row in statement.rows %}
  {{row.index}}: {{|}}{% if statement.several %}begin {% end %}{% for update in row.updates %}{% use entry %}{% end %}{% if statement.several %} {{|}}end{% end %}
{% end %}
{% if not statement.complete %}
  default: {{|}}{% if statement.several %}begin {% end %}{% for update in statement.zeros %}{% use entry %}{% end %}{% if statement.several %} {{|}}end{% end %}
{% end %}
endcase
{% else %}
{% for branch in statement.branches %}
{% if not statement.branching %}
{% use updates %}
{% elif statement.several %}
{% if not loop.first %}end {% end %}{% use test %}begin{% if branch.note %}  // {{branch.note}}{% end %}
  {% use updates %}
{% if loop.last %}
end
{% end %}
{% else %}
{% use test %}{% for update in branch.updates %}{{update.name}} <= {{update.value}};{% if update.note %}  // {{update.note}}{% end %}{% end %}{% if branch.note %}  // {{branch.note}}{% end %}
{% end %}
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
  localparam {% if constant.vector %}[{{constant.high}}:0] {% end %}{{|}}{{constant.name}} {{|}}= {{constant.value}};{% if constant.note %}  {{|}}// {{constant.note}}{% end %}
{% end %}
{% for net in nets %}
{% if loop.first %}
{% if constants %}

{% end %}
{% end %}
  {% use declaration %};
{% end %}
{% for section in sections %}

{% for line in section.comment %}
  // {{line}}
{% end %}
{% for wire in section.wires %}
  assign {{wire.name}} {{|}}= {{wire.value}};{% if wire.note %}  // {{wire.note}}{% end %}
{% end %}
{% for instance in section.instances %}
{% if instance.parameters %}
  {{instance.unit}} #(
{% for parameter in instance.parameters %}
    .{{parameter.name}} {{|}}({% use sum %}){{,}}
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
{% if block.opens %}
  always @(posedge {{block.clk}}) begin
{% end %}
{% if block.resets %}
    if ({{block.rst}}) begin
{% for reset in block.resets %}
      {{reset.name}} {{|}}<= {{reset.value}};
{% end %}
    end else {% if block.enable %}if ({{block.enable}}) {% end %}begin
      {% use statements %}
    end
{% elif block.enable %}
    if ({{block.enable}}) begin
      {% use statements %}
    end
{% else %}
    {% use statements %}
{% end %}
{% if block.closes %}
  end
{% end %}
{% end %}
{% end %}
{% if registers %}

  // Power-up values.
  initial begin
{% for register in registers %}
    {{register.name}} {{|}}= {{register.value}};
{% end %}
  end
{% end %}
{% if unread %}

  // Bits that no logic needs{% if has_probes %}, though `vgagen check` may read them{% end %}. Synthesis drops them.
  wire {{unused}} = &{
{% for line in unread %}
    {{line}}
{% end %}
    1'b0
  };
{% end %}
endmodule

`default_nettype wire
