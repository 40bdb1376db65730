{% define vector %}{% if standalone %}std_logic_vector{% else %}unsigned{% end %}{% end %}
{% define index %}to_integer({% if standalone %}unsigned(addr){% else %}addr{% end %}){% end %}
{% define choices %}
{% if in_hex %}
  {% table group.words 1 `when "{A}" => data <= x"{x}";` `` %}
{% else %}
  {% table group.words 1 `when "{A}" => data <= "{b}";` `` %}
{% end %}
  when others => data <= (others => '0');
end case;
{% end %}
{% define reading %}
{% if nested %}
-- In two steps, as some tools take time and memory by the square of a case's length.
case addr({{address_high}} downto {{inner_bits}}) is
{% for group in groups %}
  when "{{group.choice}}" =>
    case addr({{inner_high}} downto 0) is
    {% use choices %}
{% end %}
  when others => data <= (others => '0');
end case;
{% elif in_logic_table %}
{% for group in groups %}
case addr is
{% use choices %}
{% end %}
{% elif banked %}
{{bank.name}}_data <= {{bank.name}}(to_integer(addr({{bank.address_high}} downto 0)));
{% elif has_gap %}
if {% use index %} < {{words}} then
  data <= words({% use index %});
end if;
{% else %}
data <= words({% use index %});
{% end %}
{% end %}
{% define is_bank %}({{address_high}} downto {{bank.page_low}}) = {{bank.page}}{% end %}
{% define choosing %}
page <= addr({{address_high}} downto {{page_low}});
{% for bank in banks %}
{% if loop.last %}else{% else %}{% if not loop.first %}els{% end %}if page{% use is_bank %} then{% end %}
  data <= {{bank.name}}_data;
{% end %}
end if;
{% end %}
{% for line in header %}
-- {{line}}
{% end %}
{% if banked %}
-- It is cut into banks whose depths are powers of two, so that tools waste no RAM block.
{% end %}
-- Latency: {% if banked %}two clocks{% else %}one clock{% end %} from addr to data. Clock domain: clk{% if two_clocks %}, and write_clk for writes{% end %}.
{% if writable %}
-- A word that is read while it is written comes out old or new, or as a mix.
{% end %}
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity {{name}} is
  port (
    clk {{|}}: in  std_logic;
{% if two_clocks %}
    write_clk {{|}}: in  std_logic;
{% end %}
{% if writable %}
    write {{|}}: in  std_logic;
    write_addr {{|}}: in  unsigned({{address_high}} downto 0);
    write_data {{|}}: in  unsigned({{high}} downto 0);
{% end %}
{% if enabled %}
    read {{|}}: in  std_logic;
{% end %}
    addr {{|}}: in  {% use vector %}({{address_high}} downto 0);
    data {{|}}: out {% use vector %}({{high}} downto 0){% if banked %} := (others => '0'){% end %}
  );
{% if in_logic_table %}

  attribute rom_style : string;
  attribute romstyle  : string;
  attribute rom_style of data : signal is "distributed";
  attribute romstyle  of data : signal is "logic";
{% end %}
end entity;

architecture rtl of {{name}} is
{% if not in_logic_table %}
{% if writable %}
{% if in_logic %}
  attribute ram_block : string;
{% end %}
  attribute ram_style : string;
  attribute ramstyle  : string;
{% else %}
  attribute rom_style : string;
{% end %}
{% for bank in banks %}

{% if banked %}
  -- Words {{bank.from}} to {{bank.to}}.
{% end %}
{% if not bank.counts_down %}
  -- It counts up because GHDL 2.0's synthesis empties an array that is 0 but for its left end.
{% end %}
  type {{bank.name}}_t is array ({% if bank.counts_down %}{{bank.last}} downto 0{% else %}0 to {{bank.last}}{% end %}) of {% use vector %}({{high}} downto 0);

{% if cleared %}
  signal {{bank.name}} : {{bank.name}}_t := (others => (others => '0'));
{% elif bank.contents %}
{% if bank.counts_down %}
  -- From the highest address down.
{% end %}
  {% if writable %}signal{% else %}constant{% end %} {{bank.name}} : {{bank.name}}_t := (
{% if in_hex %}
    {% table bank.contents_in_order 12 `x"{x}"` `, ` %}
{% else %}
    {% table bank.contents_in_order 6 `"{b}"` `, ` %}
{% end %}
  );
{% else %}
  signal {{bank.name}} : {{bank.name}}_t;
{% end %}
{% if banked %}
  signal {{bank.name}}_data : unsigned({{high}} downto 0);
{% if writable %}
  signal {{bank.name}}_write : std_logic;
{% end %}
{% end %}

{% if writable %}
{% if in_logic %}
  attribute ram_block of {{bank.name}} : signal is "logic";
{% end %}
  attribute ram_style of {{bank.name}} : signal is "{% if in_logic %}distributed{% else %}block{% end %}";
  attribute ramstyle  of {{bank.name}} : signal is "{% if in_logic %}logic{% else %}no_rw_check{% end %}";
{% else %}
  attribute rom_style of {{bank.name}} : constant is "block";
{% end %}
{% end %}
{% end %}
{% if banked %}

  signal page : unsigned({{address_high}} downto {{page_low}}) := (others => '0');
{% end %}
begin
{% for bank in banks %}
{% if not loop.first %}

{% end %}
{% if banked %}
{% if writable %}
  {{bank.name}}_write <= write when write_addr{% use is_bank %} else '0';

{% end %}
{% end %}
  process ({% if two_clocks %}write_{% end %}clk)
  begin
    if rising_edge({% if two_clocks %}write_{% end %}clk) then
{% if writable %}
{% if banked %}
      if {{bank.name}}_write = '1' then
        {{bank.name}}(to_integer(write_addr({{bank.address_high}} downto 0))) <= write_data;
{% else %}
      if write = '1' then
        words(to_integer(write_addr)) <= write_data;
{% end %}
      end if;
{% end %}
{% if two_clocks %}
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
{% end %}
{% if enabled %}
      if read = '1' then
        {% use reading %}
      end if;
{% else %}
      {% use reading %}
{% end %}
    end if;
  end process;
{% end %}
{% if banked %}

  -- The address's top bits wait a clock, and then choose among the banks' answers.
  process (clk)
  begin
    if rising_edge(clk) then
{% if enabled %}
      if read = '1' then
        {% use choosing %}
      end if;
{% else %}
      {% use choosing %}
{% end %}
    end if;
  end process;
{% end %}
end architecture;
