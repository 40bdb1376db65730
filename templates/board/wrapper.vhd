{% define pieces %}{% if pad.zero_count %}"{{pad.zeros}}" & {% end %}{% for piece in pad.pieces %}{% if not loop.first %} & {% end %}{{piece.net}}{% if not piece.whole %}({{piece.high}} downto {{piece.low}}){% end %}{% end %}{% end %}
{% define source %}{% if not pad.inverted %}{% use pieces %}{% elif pad.joined %}not ({% use pieces %}){% else %}not {% use pieces %}{% end %}{% end %}
{% define level %}'{% if pad.inverted %}1{% else %}0{% end %}'{% end %}
{% define released %}{% if not reset.inverted %}not {% end %}rst{% end %}
-- The wrapper for {{name}} on the {{board.title}}.
-- It holds all that belongs to this board: the clock, the reset and the pins' polarities.
-- {{credit}}
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity {{name}}_board is
  port (
{% for pad in pads %}
    {{pad.name}} {{|}}: {% if pad.input %}in   {% elif pad.output %}out  {% else %}inout{% end %} std_logic{% if pad.vector %}_vector({{pad.high}} downto 0){% end %}{{;}}{% if pad.remark %}  -- {{pad.remark}}{% end %}
{% end %}
  );
end entity;

architecture rtl of {{name}}_board is
{% if pll %}
  {% include declarations.vhd in pll.templates %}

{% end %}
{% if not pixel_clock %}
{% elif pixel_clock.by_ddr %}
  {% include clock_declarations.vhd in pad_templates %}

{% elif pixel_clock.divided %}
  signal {{own.pixel_phase}} {{|}}: unsigned({{pixel_clock.high}} downto 0) := (others => '0');
{% end %}
{% if serialiser %}
  {% include board/pads/tmds_declarations.vhd %}

{% end %}
{% if setup %}
  signal {{own.setup_index}} {{|}}: unsigned({{setup.index_high}} downto 0);
  signal {{own.setup_entry}} {{|}}: unsigned(15 downto 0);
  signal {{own.setup_scl}} {{|}}: std_logic;
  signal {{own.setup_sda}} {{|}}: std_logic;

{% end %}
{% for port in ports %}
  signal {{port.net}} {{|}}: std_logic{% if port.vector %}_vector({{port.high}} downto 0){% end %};
{% end %}
  signal {{own.ready}} {{|}}: std_logic_vector(1 downto 0) := "00";
  signal {{own.reset_count}} {{|}}: unsigned({{reset_high}} downto 0) := (others => '0');
begin
{% if pll %}
  -- The clock: {{oscillator}} * {{pll.multiply}} / {{pll.divide}} = {{clock}}.{% if serialiser %} The serialisers' is {{serialiser.times}} times that.{% end %}
  {% include instance.vhd in pll.templates %}
{% else %}
  -- The clock is the oscillator's {{oscillator}}.
  {{own.clk}} <= clk;
{% end %}

  -- Reset lasts until {{reset_clocks}} clocks after {% if pll %}the PLL locks{% else %}power-up{% end %}{% if reset %}, or after the button is let go{% end %}.
  process ({{own.clk}})
  begin
    if rising_edge({{own.clk}}) then
      {{own.ready}} <= {{own.ready}}(0) & {% if pll %}{% if reset %}({{own.pll_locked}} and {% use released %}){% else %}{{own.pll_locked}}{% end %}{% elif reset %}{% use released %}{% else %}'1'{% end %};
      if {{own.ready}}(1) = '0' then
        {{own.reset_count}} <= (others => '0');
      elsif {{own.rst}} = '1' then
        {{own.reset_count}} <= {{own.reset_count}} + 1;
      end if;
    end if;
  end process;
  {{own.rst}} <= not {{own.reset_count}}({{reset_high}});

  {{own.u_core}} : entity work.{{name}}
    port map (
{% for port in ports %}
      {{port.name}} {{|}}=> {{port.net}}{{,}}
{% end %}
    );
{% if setup %}

  {% include board/transmitter.vhd %}
{% end %}
{% if serialiser %}

  {% include board/pads/tmds.vhd %}
{% end %}
{% if pixel_clock %}

  {% include board/pads/pixel_clock.vhd %}
{% end %}
{% if has_plain_pads %}

  -- The pins.
{% end %}
{% for pad in pads %}
{% if pad.feeds_core %}
  {{pad.net}} {{|}}<= {% if pad.inverted %}not {% end %}{{pad.name}};
{% elif pad.open_drain %}
  {{pad.name}} {{|}}<= '0' when {{pad.net}} = {% use level %} else 'Z';
{% elif not pad.assigned %}
{% elif pad.pieces %}
  {{pad.name}} {{|}}<= {% use source %};
{% else %}
  {{pad.name}} {{|}}<= {% if pad.vector %}(others => {% use level %}){% else %}{% use level %}{% end %};
{% end %}
{% end %}
{% for pad in pads %}
{% if pad.tristate %}

  -- The pins of {{pad.name}} are driven only for a write.
  {{pad.name}} {{|}}<= {{pad.word}} when {{pad.drive}} = '1' else {% if pad.vector %}(others => 'Z'){% else %}'Z'{% end %};
  {{pad.net}} {{|}}<= {{pad.name}};
{% end %}
{% end %}
end architecture;
