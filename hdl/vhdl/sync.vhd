-- The raster: counts pixels and lines, and tells which part of the line and the frame this is.
-- Each runs sync, back porch, active, front porch. Porches may be 0.
-- Latency: none; all outputs describe one pixel. Clock domain: clk, moving on while ce is high.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_sync is
  generic (
    H_PULSE  : natural := 96;   -- in pixels
    H_BACK   : natural := 48;
    H_ACTIVE : natural := 640;
    H_FRONT  : natural := 16;
    H_BITS   : natural := 10;   -- enough for their sum
    H_COARSE : natural := 9;    -- the highest 1 bit of H_ACTIVE, or any lower bit
    V_PULSE  : natural := 2;    -- in lines
    V_BACK   : natural := 33;
    V_ACTIVE : natural := 480;
    V_FRONT  : natural := 10;
    V_BITS   : natural := 10;
    V_COARSE : natural := 8
  );
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;
    ce       : in  std_logic;
    h        : out unsigned(H_BITS - 1 downto 0);  -- both count from 1 at the leading edge of sync
    v        : out unsigned(V_BITS - 1 downto 0);
    line_end : out std_logic;                      -- the line's last pixel
    in_hsync : out std_logic;
    in_vsync : out std_logic;
    columns  : out std_logic;                      -- the active part of the line
    rows     : out std_logic                       -- and of the frame
  );
end entity;

architecture rtl of vgagen_sync is
  -- The last count of each part.
  constant H_SYNC_END   : natural := H_PULSE;
  constant H_BACK_END   : natural := H_SYNC_END + H_BACK;
  constant H_ACTIVE_END : natural := H_BACK_END + H_ACTIVE;
  constant H_TOTAL      : natural := H_ACTIVE_END + H_FRONT;
  constant H_NEAR_END   : natural := H_TOTAL - 1;
  constant V_SYNC_END   : natural := V_PULSE;
  constant V_BACK_END   : natural := V_SYNC_END + V_BACK;
  constant V_ACTIVE_END : natural := V_BACK_END + V_ACTIVE;
  constant V_TOTAL      : natural := V_ACTIVE_END + V_FRONT;
  -- Whether the count in the last pixel, or in reset, passes the test for H_NEAR_END as well.
  constant NEAR_END_REPEATS : boolean := H_TOTAL mod 2 = 1 or H_TOTAL = 2;

  -- Any power-up values would do: from any state, the first wrap sets all right.
  signal h_count : unsigned(H_BITS - 1 downto 0) := (others => '0');
  signal v_count : unsigned(V_BITS - 1 downto 0) := (others => '0');
  signal last_pixel, h_sync_over, in_columns : std_logic := '0';
  signal last_line,  v_sync_over, in_rows    : std_logic := '0';

  -- A rising count first has all the 1 bits of a mark when it equals the mark, so this test looks
  -- at a few bits: read it as count = mark. That it also holds for some later counts does no harm.
  function reached(count : unsigned; mark : natural) return std_logic is
    constant BITS   : unsigned(count'range) := to_unsigned(mark, count'length);
    variable result : std_logic := '1';
  begin
    for i in count'range loop
      if BITS(i) = '1' then
        result := result and count(i);
      end if;
    end loop;
    return result;
  end function;

  -- This must not hold again once the active part is over. By then the top bits have moved on.
  function just_reached(count : unsigned; mark, coarse : natural) return std_logic is
    constant BITS : unsigned(count'range) := to_unsigned(mark, count'length);
  begin
    if count(count'high downto coarse) = BITS(count'high downto coarse) then
      return reached(count, mark);
    end if;
    return '0';
  end function;
begin
  -- The wrap flags come from registers. Reset only raises them, and they clear the rest.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        last_pixel <= '1';
        last_line  <= '1';
      elsif ce = '1' then
        if NEAR_END_REPEATS then
          last_pixel <= reached(h_count, H_NEAR_END) and not last_pixel;
        else
          last_pixel <= reached(h_count, H_NEAR_END);
        end if;
        last_line <= reached(v_count, V_TOTAL);
      end if;
    end if;
  end process;

  -- Along the line.
  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        if last_pixel = '1' then
          h_count     <= to_unsigned(1, H_BITS);
          h_sync_over <= '0';
          in_columns  <= '0';
        else
          h_count     <= h_count + 1;
          h_sync_over <= h_sync_over or reached(h_count, H_SYNC_END);
          in_columns  <= just_reached(h_count, H_BACK_END, H_COARSE)
                         or (in_columns and not reached(h_count, H_ACTIVE_END));
        end if;
      end if;
    end if;
  end process;

  -- Down the frame.
  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' and last_pixel = '1' then
        if last_line = '1' then
          v_count     <= to_unsigned(1, V_BITS);
          v_sync_over <= '0';
          in_rows     <= '0';
        else
          v_count     <= v_count + 1;
          v_sync_over <= v_sync_over or reached(v_count, V_SYNC_END);
          in_rows     <= just_reached(v_count, V_BACK_END, V_COARSE)
                         or (in_rows and not reached(v_count, V_ACTIVE_END));
        end if;
      end if;
    end if;
  end process;

  h        <= h_count;
  v        <= v_count;
  line_end <= last_pixel;
  in_hsync <= not h_sync_over;
  in_vsync <= not v_sync_over;
  columns  <= in_columns;
  rows     <= in_rows;
end architecture;
