-- The rules of Breakout on a 640x480 screen. breakout_rules.v is the same, clock for clock.
--
-- `frame` tells what the ball touched in the picture just shown. The next four clocks each knock
-- out the brick under one corner of the ball, and the fifth moves it. Positions are those of top
-- left corners.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity breakout_rules is
  port (
    clk       : in  std_logic;
    rst       : in  std_logic;
    frame     : in  std_logic;  -- one clock, after each picture
    go_left   : in  std_logic;
    go_right  : in  std_logic;
    serve     : in  std_logic;
    on_brick  : in  std_logic;
    on_paddle : in  std_logic;
    ball_x    : out std_logic_vector(9 downto 0);
    ball_y    : out std_logic_vector(8 downto 0);
    paddle_x  : out std_logic_vector(9 downto 0);
    row0      : out std_logic_vector(9 downto 0);  -- a bit for each brick that stands, from the left
    row1      : out std_logic_vector(9 downto 0);
    row2      : out std_logic_vector(9 downto 0);
    row3      : out std_logic_vector(9 downto 0);
    score     : out std_logic_vector(9 downto 0);
    lives     : out std_logic_vector(1 downto 0)
  );
end entity;

architecture rtl of breakout_rules is
  -- These follow from breakout.yaml: a ball of 8, a paddle of 64, and bricks of 64x16 from y = 64.
  constant PADDLE_HOME   : unsigned(9 downto 0) := to_unsigned(288, 10);
  constant PADDLE_LAST   : natural := 576;
  constant PADDLE_STEP   : natural := 6;
  constant PADDLE_MIDDLE : natural := 28;
  constant LEFT_WALL     : natural := 4;
  constant RIGHT_WALL    : natural := 628;
  constant CEILING       : natural := 35;
  constant SERVE_Y       : unsigned(8 downto 0) := to_unsigned(439, 9);
  constant FLOOR         : natural := 480;
  constant FALL          : natural := 3;
  constant WHOLE_WALL    : unsigned(63 downto 0) := x"03ff03ff03ff03ff";

  signal bricks      : unsigned(63 downto 0) := WHOLE_WALL;  -- 16 to a row, of which 10 are used
  signal x           : unsigned(9 downto 0) := PADDLE_HOME + PADDLE_MIDDLE;
  signal y           : unsigned(8 downto 0) := SERVE_Y;
  signal paddle      : unsigned(9 downto 0) := PADDLE_HOME;
  signal points      : unsigned(9 downto 0) := (others => '0');
  signal balls       : unsigned(1 downto 0) := "11";
  signal drift       : unsigned(2 downto 0) := "010";  -- pixels left or right a frame
  signal flying      : boolean := false;
  signal going_right : boolean := true;
  signal going_down  : boolean := false;
  signal probing     : boolean := false;
  signal moving      : boolean := false;
  signal corner      : unsigned(1 downto 0) := "00";  -- bit 0 is for the right side, 1 the bottom

  signal column           : unsigned(3 downto 0) := (others => '0');
  signal row, middle_row  : unsigned(4 downto 0) := (others => '0');
  signal middle, off_side : unsigned(9 downto 0) := (others => '0');
  signal brick            : natural range 0 to 63;
  signal knocks           : boolean;
begin
  -- The cells of 64x16 in which that corner and the ball's middle are. The wall has rows 4 to 7.
  column     <= x(9 downto 6) + 1 when corner(0) = '1' and x(5 downto 0) > 56 else x(9 downto 6);
  row        <= y(8 downto 4) + 1 when corner(1) = '1' and y(3 downto 0) > 8 else y(8 downto 4);
  middle_row <= y(8 downto 4) + 1 when y(3 downto 0) > 11 else y(8 downto 4);
  brick      <= to_integer(row(1 downto 0) & column);
  knocks     <= probing and on_brick = '1' and row(4 downto 2) = 1 and bricks(brick) = '1';

  -- The further from the paddle's middle the ball lands, the flatter it leaves.
  middle   <= paddle + PADDLE_MIDDLE;
  off_side <= middle - x when x < middle else x - middle;

  process (clk)
  begin
    if rising_edge(clk) then
      moving <= probing and corner = 3;
      if frame = '1' then
        probing <= true;
      elsif probing and corner = 3 then
        probing <= false;
      end if;
      if probing then
        corner <= corner + 1;
      end if;

      if frame = '1' then
        if go_left = '1' and go_right = '0' and paddle /= 0 then
          paddle <= paddle - PADDLE_STEP;
        end if;
        if go_right = '1' and go_left = '0' and paddle /= PADDLE_LAST then
          paddle <= paddle + PADDLE_STEP;
        end if;
        if x < LEFT_WALL then
          going_right <= true;
        elsif x > RIGHT_WALL then
          going_right <= false;
        end if;
        if y < CEILING then
          going_down <= true;
        end if;
        if on_paddle = '1' and going_down then
          going_down  <= false;
          going_right <= x < LEFT_WALL or (x >= middle and x <= RIGHT_WALL);
          if off_side < 8 then
            drift <= "001";
          elsif off_side < 20 then
            drift <= "010";
          else
            drift <= "100";
          end if;
        end if;
      end if;

      if knocks then
        bricks(brick) <= '0';
        points        <= points + 1;
        if middle_row /= row then
          going_down <= corner(1) = '0';
        elsif x >= LEFT_WALL and x <= RIGHT_WALL then
          going_right <= corner(0) = '0';
        end if;
      end if;

      if moving and flying then
        if going_right then
          x <= x + drift;
        else
          x <= x - drift;
        end if;
        if going_down then
          y <= y + FALL;
        else
          y <= y - FALL;
        end if;
        if y >= FLOOR then
          balls <= balls - 1;
        end if;
        if y >= FLOOR or bricks = 0 then
          flying <= false;
        end if;
      elsif moving then
        -- The ball waits on the paddle.
        x          <= middle;
        y          <= SERVE_Y;
        drift      <= "010";
        going_down <= false;
        flying     <= serve = '1';
        if bricks = 0 then
          bricks <= WHOLE_WALL;
        end if;
      end if;

      if rst = '1' or (moving and serve = '1' and balls = 0) then
        bricks <= WHOLE_WALL;
        points <= (others => '0');
        balls  <= "11";
        flying <= false;
      end if;
    end if;
  end process;

  ball_x   <= std_logic_vector(x);
  ball_y   <= std_logic_vector(y);
  paddle_x <= std_logic_vector(paddle);
  row0     <= std_logic_vector(bricks(9 downto 0));
  row1     <= std_logic_vector(bricks(25 downto 16));
  row2     <= std_logic_vector(bricks(41 downto 32));
  row3     <= std_logic_vector(bricks(57 downto 48));
  score    <= std_logic_vector(points);
  lives    <= std_logic_vector(balls);
end architecture;
