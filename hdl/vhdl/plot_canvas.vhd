-- The life of a live portrait: it takes POINTS points, shows the full picture for a frame, and is
-- wiped while it is hidden for the next. A reset wipes it too. `visible` changes only at `launch`,
-- which never comes with a point. Wiping takes WORDS clocks. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_plot_canvas is
  generic (
    WORDS        : natural := 65536;
    ADDRESS_BITS : natural := 16;  -- enough for WORDS - 1
    POINTS       : natural := 1000;
    POINT_BITS   : natural := 10   -- enough for POINTS - 1
  );
  port (
    clk          : in  std_logic;
    rst          : in  std_logic;
    launch       : in  std_logic;  -- a frame's points are about to come
    point        : in  std_logic;
    draw         : out std_logic;  -- this point goes on the canvas
    joined       : out std_logic;  -- and it is not the first
    visible      : out std_logic;
    wipe         : out std_logic;
    wipe_address : out unsigned(ADDRESS_BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_plot_canvas is
  signal address : unsigned(ADDRESS_BITS - 1 downto 0) := (others => '0');
  signal count   : unsigned(POINT_BITS - 1 downto 0) := (others => '0');
  signal wiping  : std_logic := '1';
  signal shown, begun, full : std_logic := '0';
  signal last_word, last_point, drawing : std_logic;
begin
  last_word  <= '1' when address = WORDS - 1 else '0';
  last_point <= '1' when count = POINTS - 1 else '0';
  drawing    <= point and shown and not full;

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or wiping = '0' then
        address <= (others => '0');
      else
        address <= address + 1;
      end if;

      if rst = '1' or (point = '1' and last_point = '1') then
        count <= (others => '0');
      elsif point = '1' then
        count <= count + 1;
      end if;

      if rst = '1' or (launch = '1' and full = '1') then
        wiping <= '1';
        shown  <= '0';
        begun  <= '0';
        full   <= '0';
      else
        if last_word = '1' then
          wiping <= '0';
        end if;
        if launch = '1' then
          shown <= not wiping;
        end if;
        if drawing = '1' then
          begun <= '1';
          full  <= last_point;
        end if;
      end if;
    end if;
  end process;

  draw         <= drawing;
  joined       <= begun;
  visible      <= shown;
  wipe         <= wiping;
  wipe_address <= address;
end architecture;
