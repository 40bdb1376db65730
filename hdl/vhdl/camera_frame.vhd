-- Follows a parallel camera through its lines and frames, and tells whether they have the right
-- size. Each vsync starts it afresh, so it needs no reset, and a damaged frame spoils no other.
-- Latency: none; `pixel` is high with a pixel's last byte. Clock domain: clk, which is the camera's.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_camera_frame is
  generic (
    PIXEL_BYTES : natural := 2;     -- 1 or 2
    LINE_BYTES  : natural := 1280;
    BYTE_BITS   : natural := 11;    -- enough for LINE_BYTES - 1
    LINES       : natural := 480;
    LINE_BITS   : natural := 9      -- enough for LINES - 1
  );
  port (
    clk       : in  std_logic;
    vsync     : in  std_logic;
    in_line   : in  std_logic;  -- href, outside vsync
    restart   : out std_logic;  -- one clock, early in vsync
    pixel     : out std_logic;  -- never past the end of a line or a frame
    line_ends : out std_logic;
    -- These three are for another clock to synchronise.
    filled    : out std_logic;  -- some frame has brought all its lines
    whole     : out std_logic;  -- the last frame was right, and this one is so far
    beat      : out std_logic   -- changes after each right frame
  );
end entity;

architecture rtl of vgagen_camera_frame is
  -- Nothing counts before the first vsync.
  signal byte_count : unsigned(BYTE_BITS - 1 downto 0) := (others => '0');
  signal line_count : unsigned(LINE_BITS - 1 downto 0) := (others => '0');
  signal was_vsync, was_in_line, line_full             : std_logic := '0';
  signal frame_full, flawed                            : std_logic := '1';
  signal restart_reg, filled_reg, whole_reg, beat_reg  : std_logic := '0';

  signal last_byte, last_line, surplus, wrong, is_right, ending : std_logic;

  -- A rising count first has all the 1 bits of a mark when it equals the mark.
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
begin
  last_byte <= reached(byte_count, LINE_BYTES - 1);
  last_line <= reached(line_count, LINES - 1);

  surplus  <= line_full or frame_full;
  wrong    <= (in_line and surplus) or (ending and not line_full);
  is_right <= frame_full and not flawed;

  ending <= was_in_line and not in_line;
  pixel  <= in_line and not surplus when PIXEL_BYTES = 1 else in_line and not surplus and byte_count(0);

  -- Along the line.
  process (clk)
  begin
    if rising_edge(clk) then
      was_in_line <= in_line;
      line_full   <= in_line and (line_full or last_byte);
      if in_line = '1' then
        byte_count <= byte_count + 1;
      else
        byte_count <= (others => '0');
      end if;
    end if;
  end process;

  -- Down the frame. `restart` waits a clock, as vsync may rise just as the last line ends.
  process (clk)
  begin
    if rising_edge(clk) then
      was_vsync   <= vsync;
      restart_reg <= vsync and not was_vsync;
      if restart_reg = '1' then
        line_count <= (others => '0');
        frame_full <= '0';
        flawed     <= '0';
        whole_reg  <= is_right;
        beat_reg   <= beat_reg xor is_right;
      else
        if ending = '1' and frame_full = '0' then
          line_count <= line_count + 1;
          frame_full <= last_line;
          filled_reg <= filled_reg or last_line;
        end if;
        if wrong = '1' then
          flawed    <= '1';
          whole_reg <= '0';
        end if;
      end if;
    end if;
  end process;

  restart   <= restart_reg;
  line_ends <= ending;
  filled    <= filled_reg;
  whole     <= whole_reg;
  beat      <= beat_reg;
end architecture;
