-- Takes an AXI4-Stream video input, a word at a time, for a raster that can wait.
-- tuser alone keeps the two in step. Words that are left over from a frame are dropped, and a frame
-- that ends early is filled up with the first word of the next.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_stream_in is
  generic (
    BITS : natural := 24  -- of a pixel
  );
  port (
    clk         : in  std_logic;
    rst         : in  std_logic;

    tdata       : in  unsigned(BITS - 1 downto 0);
    tvalid      : in  std_logic;
    tready      : out std_logic;
    tuser       : in  std_logic;

    ce          : in  std_logic;  -- the raster moves on
    frame_start : in  std_logic;  -- one clock, before the raster's first pixel
    frame_end   : in  std_logic;  -- and one after its last
    wanted_next : in  std_logic;  -- `pixel` is used in the next clock with ce after this one
    may_move    : out std_logic;  -- ce may be high in the next clock
    pixel       : out unsigned(BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_stream_in is
  signal word        : unsigned(BITS - 1 downto 0) := (others => '0');
  signal full        : std_logic := '0';  -- `word` has not been used
  signal early       : std_logic := '0';  -- it starts a frame that the raster has not
  signal seeking     : std_logic := '1';  -- the raster waits for such a word
  signal wanted      : std_logic := '0';
  signal used, ready : std_logic;
begin
  used  <= ce and wanted;
  ready <= not early and (not full or seeking or used);

  tready   <= ready;
  may_move <= not seeking and (tvalid or early or (full and not ce) or not (wanted or wanted_next));
  pixel    <= word;

  process (clk)
  begin
    if rising_edge(clk) then
      if ready = '1' then
        word <= tdata;
      end if;
      if ce = '1' then
        wanted <= wanted_next;
      end if;
      if rst = '1' then
        full    <= '0';
        early   <= '0';
        seeking <= '1';
      else
        full    <= tvalid or not ready;
        early   <= (tvalid and ready and tuser) or (early and not frame_start);
        seeking <= frame_end or (seeking and not early);
      end if;
    end if;
  end process;
end architecture;
