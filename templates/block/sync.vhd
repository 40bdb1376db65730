{% define each_pixel %}{% if divided %}elsif ce_i = '1' then{% else %}else{% end %}{% end %}
{% define h_off %}{% if h.positive %}'0'{% else %}'1'{% end %}{% end %}
{% define v_off %}{% if v.positive %}'0'{% else %}'1'{% end %}{% end %}
-- Sync generator for {{mode}}.
-- A line and a frame each run: picture, front porch, sync pulse, back porch.
-- hsync, vsync, de, x and y come from registers, and all describe the same pixel.
{% include block/usage.vhd %}
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity {{name}} is
  port (
    clk   : in  std_logic;
    rst   : in  std_logic;
    hsync : out std_logic := {% use h_off %};
    vsync : out std_logic := {% use v_off %};
    de    : out std_logic := '0';
    x     : out {% if h.position_high %}std_logic_vector({{h.position_high}} downto 0) := (others => '0'){% else %}std_logic := '0'{% end %};
    y     : out {% if v.position_high %}std_logic_vector({{v.position_high}} downto 0) := (others => '0'){% else %}std_logic := '0'{% end %};
    ce    : out std_logic;
    frame : out std_logic := '0'
  );
end entity;

architecture rtl of {{name}} is
  -- A line, in pixels.
  constant H_ACTIVE : natural := {{h.active}};
  constant H_FRONT  : natural := {{h.front}};
  constant H_SYNC   : natural := {{h.sync}};
  constant H_BACK   : natural := {{h.back}};

  -- A frame, in lines.
  constant V_ACTIVE : natural := {{v.active}};
  constant V_FRONT  : natural := {{v.front}};
  constant V_SYNC   : natural := {{v.sync}};
  constant V_BACK   : natural := {{v.back}};

  -- The level of each sync pin during its pulse.
  constant H_POLARITY : std_logic := {% if h.positive %}'1'{% else %}'0'{% end %};
  constant V_POLARITY : std_logic := {% if v.positive %}'1'{% else %}'0'{% end %};

  constant H_SYNC_START : natural := H_ACTIVE + H_FRONT;
  constant H_SYNC_END   : natural := H_SYNC_START + H_SYNC;
  constant H_TOTAL      : natural := H_SYNC_END + H_BACK;
  constant V_SYNC_START : natural := V_ACTIVE + V_FRONT;
  constant V_SYNC_END   : natural := V_SYNC_START + V_SYNC;
  constant V_TOTAL      : natural := V_SYNC_END + V_BACK;

{% if divided %}
  -- A pixel lasts {{clocks_per_pixel}} clocks, counted from 0.
  constant LAST_CLOCK : natural := {{last_clock}};

  signal ce_i {{|}}: std_logic;  -- VHDL-93 cannot read the output ce
  signal clock_count {{|}}: unsigned({{clock_count_high}} downto 0) := (others => '0');
{% end %}
  signal h_count {{|}}: unsigned({{h.count_high}} downto 0) := (others => '0');
  signal v_count {{|}}: unsigned({{v.count_high}} downto 0) := (others => '0');

  signal in_hsync, in_vsync, visible, finished : std_logic;
begin
{% if divided %}
  -- Everything moves on at the end of a pixel's last clock.
  ce_i <= '1' when clock_count = LAST_CLOCK else '0';
  ce   <= ce_i;

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or ce_i = '1' then
        clock_count <= (others => '0');
      else
        clock_count <= clock_count + 1;
      end if;
    end if;
  end process;
{% else %}
  -- A pixel lasts one clock.
  ce <= '1';
{% end %}

  -- Count pixels and lines. The line count steps as the hsync pulse starts, so that vsync changes
  -- together with hsync.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        h_count <= (others => '0');
        v_count <= (others => '0');
      {% use each_pixel %}
        if h_count = H_TOTAL - 1 then
          h_count <= (others => '0');
        else
          h_count <= h_count + 1;
        end if;

        if h_count = H_SYNC_START - 1 then
          if v_count = V_TOTAL - 1 then
            v_count <= (others => '0');
          else
            v_count <= v_count + 1;
          end if;
        end if;
      end if;
    end if;
  end process;

  in_hsync <= '1' when h_count >= H_SYNC_START and h_count < H_SYNC_END else '0';
  in_vsync <= '1' when v_count >= V_SYNC_START and v_count < V_SYNC_END else '0';
  visible  <= '1' when h_count < H_ACTIVE and v_count < V_ACTIVE else '0';
  finished <= '1' when h_count = H_SYNC_START and v_count = V_ACTIVE else '0';

  -- Registers keep the glitches of those comparisons off the pins.
  process (clk)
  begin
    if rising_edge(clk) then
      frame <= '0';
      if rst = '1' then
        hsync <= not H_POLARITY;
        vsync <= not V_POLARITY;
        de    <= '0';
      {% use each_pixel %}
        if in_hsync = '1' then hsync <= H_POLARITY; else hsync <= not H_POLARITY; end if;
        if in_vsync = '1' then vsync <= V_POLARITY; else vsync <= not V_POLARITY; end if;
        de    <= visible;
        x     <= {% if h.position_high %}std_logic_vector(h_count({{h.position_high}} downto 0)){% else %}h_count(0){% end %};
        y     <= {% if v.position_high %}std_logic_vector(v_count({{v.position_high}} downto 0)){% else %}v_count(0){% end %};
        frame <= finished;
      end if;
    end if;
  end process;
end architecture;
