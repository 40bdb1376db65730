-- Sends a raster's pixels as AXI4-Stream video, and makes the raster wait for the sink. The raster
-- stops a clock late, so a spare register catches the word that is already on its way.
-- Latency: one clock. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_stream_out is
  generic (
    BITS : natural := 24  -- of a pixel
  );
  port (
    clk         : in  std_logic;
    rst         : in  std_logic;

    ce          : in  std_logic;  -- the raster moves on
    frame_start : in  std_logic;  -- one clock, before the raster's first pixel
    active      : in  std_logic;  -- `pixel` belongs to the picture
    line_end    : in  std_logic;  -- and is the last of its line
    pixel       : in  unsigned(BITS - 1 downto 0);
    may_move    : out std_logic;  -- ce may be high in the next clock

    tdata       : out unsigned(BITS - 1 downto 0);
    tvalid      : out std_logic;
    tready      : in  std_logic;
    tuser       : out std_logic;
    tlast       : out std_logic
  );
end entity;

architecture rtl of vgagen_stream_out is
  signal data, spare_data       : unsigned(BITS - 1 downto 0) := (others => '0');
  signal valid, first, last     : std_logic := '0';
  signal spare_last, spare_full : std_logic := '0';
  signal started                : std_logic := '0';  -- a frame has, since the reset
  signal offered, free          : std_logic;
begin
  offered <= spare_full or (ce and active and started);
  free    <= not valid or tready;

  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        spare_data <= pixel;
        spare_last <= line_end;
      end if;
      if free = '1' and offered = '1' then
        if spare_full = '1' then
          data <= spare_data;
          last <= spare_last;
        else
          data <= pixel;
          last <= line_end;
        end if;
      end if;
      -- The sink has taken all of the last frame by the time the next one starts.
      first <= frame_start or (first and not (valid and tready));
      if rst = '1' then
        valid      <= '0';
        spare_full <= '0';
        started    <= '0';
      else
        valid      <= offered or not free;
        spare_full <= offered and not free;
        started    <= started or frame_start;
      end if;
    end if;
  end process;

  may_move <= free;
  tdata    <= data;
  tvalid   <= valid;
  tuser    <= first;
  tlast    <= last;
end architecture;
