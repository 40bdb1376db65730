-- The rules of Pong on a 640x480 screen. pong_rules.v is the same, clock for clock.
--
-- Everything moves once a frame, in three clocks, so that each clock has little to work out:
-- `frame` moves the ball and the paddles, the next clock looks at where the ball is, and the third
-- decides what follows. Positions are those of top left corners.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity pong_rules is
  port (
    clk        : in  std_logic;
    rst        : in  std_logic;
    frame      : in  std_logic;  -- one clock, after each picture
    left_up    : in  std_logic;
    left_down  : in  std_logic;
    right_up   : in  std_logic;
    right_down : in  std_logic;
    start      : in  std_logic;  -- one clock is enough
    ball_x     : out std_logic_vector(9 downto 0);
    ball_y     : out std_logic_vector(8 downto 0);
    left_y     : out std_logic_vector(8 downto 0);
    right_y    : out std_logic_vector(8 downto 0);
    scores     : out std_logic_vector(7 downto 0);
    playing    : out std_logic
  );
end entity;

architecture rtl of pong_rules is
  -- These follow from the sizes and places in pong.yaml: a ball of 8, and paddles of 8 by 64.
  constant CENTER_X      : unsigned(9 downto 0) := to_unsigned(316, 10);
  constant LEFT_FACE     : natural := 32;
  constant RIGHT_FACE    : natural := 600;
  constant LEFT_GOAL     : natural := 8;
  constant RIGHT_GOAL    : natural := 624;
  constant CENTER_Y      : unsigned(8 downto 0) := to_unsigned(236, 9);
  constant BALL_TOP      : natural := 8;
  constant BALL_BOTTOM   : natural := 464;
  constant BALL_SIZE     : natural := 8;
  constant PADDLE_HOME   : unsigned(8 downto 0) := to_unsigned(208, 9);
  constant PADDLE_BOTTOM : natural := 416;
  constant PADDLE_STEP   : natural := 8;
  constant PADDLE_REACH  : natural := 72;
  constant WINNING_SCORE : natural := 7;
  -- In quarters of a pixel a frame. Each return adds one.
  constant FIRST_SPEED   : unsigned(4 downto 0) := to_unsigned(14, 5);
  constant TOP_SPEED     : natural := 31;
  constant PAUSE_FRAMES  : natural := 60;

  type state_type is (IDLE, SERVE, RALLY, GAME_OVER);

  signal state : state_type := IDLE;
  signal pause : unsigned(5 downto 0) := (others => '0');  -- frames spent in SERVE or GAME_OVER
  signal left_score, right_score : unsigned(2 downto 0) := (others => '0');
  signal left_top, right_top     : unsigned(8 downto 0) := PADDLE_HOME;

  signal x     : unsigned(9 downto 0) := CENTER_X;
  signal y     : unsigned(8 downto 0) := CENTER_Y;
  signal going_right, going_down : boolean := false;
  signal speed : unsigned(4 downto 0) := FIRST_SPEED;
  signal slope : unsigned(2 downto 0) := "001";  -- pixels up or down a frame

  signal look, decide       : std_logic := '0';  -- the two clocks after `frame`
  signal at_paddle, in_goal : boolean := false;
  -- How far the ball's bottom is below the top of the paddle ahead.
  signal contact : unsigned(8 downto 0) := (others => '0');

  signal any_button, returned, won : boolean;

  function moved(top : unsigned(8 downto 0); up, down : std_logic) return unsigned is
  begin
    if up = '1' and down = '0' and top /= 0 then
      return top - PADDLE_STEP;
    elsif down = '1' and up = '0' and top /= PADDLE_BOTTOM then
      return top + PADDLE_STEP;
    end if;
    return top;
  end function;
begin
  any_button <= (left_up or left_down or right_up or right_down) = '1';
  returned   <= at_paddle and contact < PADDLE_REACH;
  won        <= left_score = WINNING_SCORE or right_score = WINNING_SCORE;

  -- The paddles.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        left_top  <= PADDLE_HOME;
        right_top <= PADDLE_HOME;
      elsif frame = '1' then
        left_top  <= moved(left_top, left_up, left_down);
        right_top <= moved(right_top, right_up, right_down);
      end if;
    end if;
  end process;

  -- Where the ball is. A paddle catches it for 16 pixels, so that no speed can skip it.
  process (clk)
  begin
    if rising_edge(clk) then
      look   <= frame;
      decide <= look;
      if look = '1' then
        if going_right then
          contact   <= y + BALL_SIZE - right_top;
          at_paddle <= x >= RIGHT_FACE and x < RIGHT_FACE + 16;
        else
          contact   <= y + BALL_SIZE - left_top;
          at_paddle <= x <= LEFT_FACE and x > LEFT_FACE - 16;
        end if;
        in_goal <= x < LEFT_GOAL or x > RIGHT_GOAL;
      end if;
    end if;
  end process;

  -- The ball. It is served towards the player who lost the point.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or state /= RALLY then
        x     <= CENTER_X;
        y     <= CENTER_Y;
        speed <= FIRST_SPEED;
        slope <= "001";
        if rst = '1' then
          going_right <= false;
          going_down  <= false;
        end if;
      elsif frame = '1' then
        if going_right then x <= x + speed(4 downto 2); else x <= x - speed(4 downto 2); end if;
        if going_down then y <= y + slope; else y <= y - slope; end if;
      elsif decide = '1' then
        if returned then
          going_right <= not going_right;
          if speed /= TOP_SPEED then speed <= speed + 1; end if;
          -- The further from the paddle's middle, the steeper the ball leaves.
          going_down <= contact(6 downto 2) >= 9;
          case to_integer(contact(6 downto 3)) is
            when 0 | 8  => slope <= to_unsigned(6, 3);
            when 1 | 7  => slope <= to_unsigned(4, 3);
            when 2 | 6  => slope <= to_unsigned(3, 3);
            when 3 | 5  => slope <= to_unsigned(2, 3);
            when others => slope <= to_unsigned(1, 3);
          end case;
        end if;
        if y < BALL_TOP then going_down <= true; end if;
        if y > BALL_BOTTOM then going_down <= false; end if;
      end if;
    end if;
  end process;

  -- The game.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        state       <= IDLE;
        pause       <= (others => '0');
        left_score  <= (others => '0');
        right_score <= (others => '0');
      else
        case state is
          when IDLE =>
            if start = '1' or any_button then
              state       <= SERVE;
              left_score  <= (others => '0');
              right_score <= (others => '0');
            end if;
          when SERVE =>
            if won then
              state <= GAME_OVER;
            elsif pause = PAUSE_FRAMES then
              state <= RALLY;
            end if;
          when RALLY =>
            if decide = '1' and in_goal then
              state <= SERVE;
              if going_right then
                left_score <= left_score + 1;
              else
                right_score <= right_score + 1;
              end if;
            end if;
          -- The last rally's buttons must not wipe the result.
          when GAME_OVER =>
            if pause = PAUSE_FRAMES and not any_button then state <= IDLE; end if;
        end case;
        if state = IDLE or state = RALLY then
          pause <= (others => '0');
        elsif frame = '1' and pause /= PAUSE_FRAMES then
          pause <= pause + 1;
        end if;
      end if;
    end if;
  end process;

  ball_x  <= std_logic_vector(x);
  ball_y  <= std_logic_vector(y);
  left_y  <= std_logic_vector(left_top);
  right_y <= std_logic_vector(right_top);
  scores  <= std_logic_vector('0' & left_score & '0' & right_score);
  playing <= '1' when state = SERVE or state = RALLY else '0';
end architecture;
