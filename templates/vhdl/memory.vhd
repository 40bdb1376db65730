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
{% elif has_gap %}
if {% use index %} < {{words}} then
  data <= words({% use index %});
end if;
{% else %}
data <= words({% use index %});
{% end %}
{% end %}
{% for line in header %}
-- {{line}}
{% end %}
-- Latency: one clock from addr to data. Clock domain: clk{% if two_clocks %}, and write_clk for writes{% end %}.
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
{% if not standalone %}
    read {{|}}: in  std_logic;
{% end %}
    addr {{|}}: in  {% use vector %}({{address_high}} downto 0);
    data {{|}}: out {% use vector %}({{high}} downto 0)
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
{% if not counts_down %}
  -- It counts up because GHDL 2.0's synthesis empties an array that is 0 but for its left end.
{% end %}
  type words_t is array ({% if counts_down %}{{last}} downto 0{% else %}0 to {{last}}{% end %}) of {% use vector %}({{high}} downto 0);

{% if cleared %}
  signal words : words_t := (others => (others => '0'));
{% elif contents %}
{% if counts_down %}
  -- From the highest address down.
{% end %}
  {% if writable %}signal{% else %}constant{% end %} words : words_t := (
{% if in_hex %}
    {% table contents_in_order 12 `x"{x}"` `, ` %}
{% else %}
    {% table contents_in_order 6 `"{b}"` `, ` %}
{% end %}
  );
{% else %}
  signal words : words_t;
{% end %}
{% if writable %}

  attribute ram_style : string;
  attribute ramstyle  : string;
  attribute ram_style of words : signal is "{% if in_logic %}distributed{% else %}block{% end %}";
  attribute ramstyle  of words : signal is "{% if in_logic %}logic{% else %}no_rw_check{% end %}";
{% else %}

  attribute rom_style : string;
  attribute rom_style of words : constant is "block";
{% end %}
{% end %}
begin
  process ({% if two_clocks %}write_{% end %}clk)
  begin
    if rising_edge({% if two_clocks %}write_{% end %}clk) then
{% if writable %}
      if write = '1' then
        words(to_integer(write_addr)) <= write_data;
      end if;
{% end %}
{% if two_clocks %}
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
{% end %}
{% if standalone %}
      {% use reading %}
{% else %}
      if read = '1' then
        {% use reading %}
      end if;
{% end %}
    end if;
  end process;
end architecture;
