{% define own_type %}{{net.type.name}}{% if net.type.array %}({{net.high}} downto 0){% elif not net.type.ranged %}{% elif net.type.descends %} range {{net.type.high}} downto {{net.type.low}}{% else %} range {{net.type.low}} to {{net.type.high}}{% end %}{% if net.type.starts_at_zero %} := 0{% end %}{% end %}
{% define number %}{% if port.signed %}signed({{port.wire}}){% else %}{{port.wire}}{% end %}{% end %}
{% define to_integer %}{% if port.may_exceed %}{{port.high}} when {% use number %} > {{port.high}} else {% end %}to_integer({% use number %}){% if port.may_fall_short %} when {% use number %} >= {{port.low}} else {{port.low}}{% end %}{% end %}
{% define from_integer %}{% if port.from_signed %}unsigned(to_signed({{port.name}}, {{port.width}})){% else %}to_unsigned({{port.name}}{% if port.modulus %} mod {{port.modulus}}{% end %}, {{port.width}}){% end %}{% end %}
{% define to_port %}{% if port.bit %}'1' when {{port.wire}} = '1' else '0'{% elif port.boolean %}{{port.wire}} = '1'{% elif port.logic_array %}{{port.type}}({{port.wire}}){% elif port.bit_vector %}to_bitvector({{port.wire}}){% elif port.bit_array %}{{port.type}}(to_bitvector({{port.wire}})){% else %}{% use to_integer %}{% end %}{% end %}
{% define from_port %}{% if port.bit %}'1' when {{port.name}} = '1' else '0'{% elif port.boolean %}'1' when {{port.name}} else '0'{% elif port.logic_array %}std_logic_vector({{port.name}}){% elif port.bit_vector %}to_stdlogicvector({{port.name}}){% elif port.bit_array %}to_stdlogicvector(bit_vector({{port.name}})){% else %}{% use from_integer %}{% end %}{% end %}
{% define type %}{% if net.type %}{% use own_type %}{% elif not net.vector %}std_logic{% elif net.logic_vector %}std_logic_vector({{net.high}} downto 0){% else %}unsigned({{net.high}} downto 0){% end %}{% if net.register %} := {{net.initial}}{% end %}{% end %}
{% define sum %}{% for addend in parameter.sum %}{% if loop.first %}{% if addend.negative %}-{% end %}{% elif addend.negative %} - {% else %} + {% end %}{{addend.size}}{% end %}{% end %}
{% define updates %}
{% for update in branch.updates %}
{{update.name}} {{|}}<= {{update.value}};{% if update.note %}  -- {{update.note}}{% end %}
{% end %}
{% end %}
{% define entry %}{% if not loop.first %} {{|}}{% end %}{{update.name}} <= {{update.value}};{% end %}
{% define statements %}
{% for statement in block.statements %}
{% if statement.selector %}
case {{statement.selector}} is
{% for row in statement.rows %}
  when {{row.index}} {{|}}=> {% for update in row.updates %}{% use entry %}{% end %}
{% end %}
  when others {{|}}=> {% for update in statement.zeros %}{% use entry %}{% end %}
end case;
{% elif statement.branching %}
{% for branch in statement.branches %}
{% if loop.first %}if {{branch.condition}} then{% elif branch.condition %}elsif {{branch.condition}} then{% else %}else{% end %}{% if branch.note %}  -- {{branch.note}}{% end %}
  {% use updates %}
{% end %}
end if;
{% else %}
{% for branch in statement.branches %}
{% use updates %}
{% end %}
{% end %}
{% end %}
{% end %}
{% for line in header %}
--{% if line %} {{line}}{% end %}
{% end %}
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity {{name}} is
  port (
{% for net in ports %}
    {{net.name}} {{|}}: {% if net.input %}in  {% else %}out {% end %}{% use type %}{{;}}
{% end %}
  );
end entity;

architecture rtl of {{name}} is
{% for constant in constants %}
  constant {{constant.name}} {{|}}: {% if constant.vector %}unsigned({{constant.high}} downto 0){% else %}natural{% end %} {{|}}:= {{constant.value}};{% if constant.note %}  {{|}}-- {{constant.note}}{% end %}
{% end %}
{% for net in nets %}
{% if loop.first %}
{% if constants %}

{% end %}
{% end %}
{% if not net.dangles %}
  signal {{net.name}} {{|}}: {% use type %};
{% end %}
{% end %}
{% if has_probes %}

  -- `vgagen check` and `vgagen sim` read these.
  attribute keep : boolean;
{% for net in nets %}
{% if net.probed %}
  attribute keep of {{net.name}} {{|}}: signal is true;
{% end %}
{% end %}
{% end %}
{% if to_logic %}

  function {{to_logic}}(truth : boolean) return std_logic is
  begin
    if truth then
      return '1';
    end if;
    return '0';
  end function;
{% end %}
{% if choose %}

  function {{choose}}(condition : boolean; if_true, if_false : unsigned) return unsigned is
  begin
    if condition then
      return if_true;
    end if;
    return if_false;
  end function;
{% end %}
begin
{% for section in sections %}
{% if not loop.first %}

{% end %}
{% for line in section.comment %}
  -- {{line}}
{% end %}
{% for wire in section.wires %}
  {{wire.name}} {{|}}<= {{wire.value}};{% if wire.note %}  -- {{wire.note}}{% end %}
{% end %}
{% for instance in section.instances %}
{% for port in instance.adapters %}
{% if port.input %}
  {{port.name}} {{|}}<= {% use to_port %};
{% end %}
{% end %}
  {{instance.label}} : entity work.{{instance.unit}}{% if not instance.parameters %}{% if not instance.connections %};{% end %}{% end %}
{% if instance.parameters %}
    generic map (
{% for parameter in instance.parameters %}
      {{parameter.name}} {{|}}=> {% use sum %}{{,}}
{% end %}
    ){% if not instance.connections %};{% end %}
{% end %}
{% if instance.connections %}
    port map (
{% for connection in instance.connections %}
      {{connection.port}} {{|}}=> {% if connection.dangles %}open{% else %}{{connection.value}}{% end %}{{,}}
{% end %}
    );
{% end %}
{% for port in instance.adapters %}
{% if not port.input %}
  {{port.wire}} {{|}}<= {% use from_port %};
{% end %}
{% end %}
{% end %}
{% for block in section.blocks %}
{% if block.opens %}
  process ({{block.clk}})
  begin
    if rising_edge({{block.clk}}) then
{% end %}
{% if block.resets %}
      if {{block.rst}} = '1' then
{% for reset in block.resets %}
        {{reset.name}} {{|}}<= {{reset.value}};
{% end %}
      {% if block.enable %}elsif {{block.enable}} then{% else %}else{% end %}
        {% use statements %}
      end if;
{% elif block.enable %}
      if {{block.enable}} then
        {% use statements %}
      end if;
{% else %}
      {% use statements %}
{% end %}
{% if block.closes %}
    end if;
  end process;
{% end %}
{% end %}
{% end %}
end architecture;
