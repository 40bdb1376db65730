-- The rules of Snake. snake_rules.v is the same, clock for clock.
--
-- The snake is stored nowhere but in the map: each tile of its body says which way the head left
-- it, and the tail follows by reading them. Each state but OVER and WAITING is one read or write.
-- The wall is tile 0, so all that is outside the map reads as wall.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity snake_rules is
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;
    frame    : in  std_logic;  -- one clock, after each picture
    go_up    : in  std_logic;
    go_down  : in  std_logic;
    go_left  : in  std_logic;
    go_right : in  std_logic;

    x        : out std_logic_vector(5 downto 0);
    y        : out std_logic_vector(4 downto 0);
    tile     : out std_logic_vector(3 downto 0);
    writing  : out std_logic;
    reading  : out std_logic;
    ready    : in  std_logic;
    answered : in  std_logic;
    answer   : in  std_logic_vector(3 downto 0);

    score    : out std_logic_vector(7 downto 0);  -- two decimal digits
    playing  : out std_logic
  );
end entity;

architecture rtl of snake_rules is
  subtype tile_type is std_logic_vector(3 downto 0);
  subtype pair is std_logic_vector(1 downto 0);
  subtype place_type is unsigned(10 downto 0);  -- its row and its column, side by side

  -- A body's or a head's tile has its direction in the low bits.
  constant WALL      : tile_type := x"0";
  constant FLOOR     : tile_type := x"1";
  constant APPLE     : tile_type := x"2";
  constant CRASH     : tile_type := x"3";
  constant BODY_PART : pair      := "01";
  constant HEAD      : pair      := "10";
  constant UP        : pair      := "00";
  constant RIGHT     : pair      := "01";
  constant DOWN      : pair      := "10";
  constant LEFT      : pair      := "11";

  constant START         : place_type := to_unsigned(14, 5) & to_unsigned(10, 6);
  constant LAST_PLACE    : place_type := (others => '1');
  constant FRAMES_A_STEP : natural    := 6;
  constant GROWTH        : natural    := 3;

  type state_type is (OVER, WAITING, READ_OLD, READ_SPOT, READ_AHEAD, READ_TAIL,
                      WIPE_OLD, PUT_APPLE, PUT_NECK, PUT_HEAD, WIPE_TAIL, PUT_CRASH);

  function beside (from : place_type; way : pair) return place_type is
  begin
    case way is
      when UP     => return from - 64;
      when DOWN   => return from + 64;
      when LEFT   => return from - 1;
      when others => return from + 1;
    end case;
  end function;

  signal state                  : state_type := OVER;
  signal asked                  : boolean    := false;  -- a read's answer is due
  signal place                  : place_type := START;  -- of this state's read or write
  signal head_at, tail_at       : place_type := START;
  signal heading, wish          : pair       := RIGHT;  -- the way of the last step, and of the next
  signal frames, to_grow        : unsigned(2 downto 0) := "000";
  signal was_pressed, apple_due : boolean    := false;
  signal dice                   : place_type := to_unsigned(1, 11);
  signal apples                 : unsigned(7 downto 0) := x"00";

  signal pressed, writes, reads, done : boolean;
begin
  pressed <= (go_up or go_down or go_left or go_right) = '1';
  writes  <= state >= WIPE_OLD;
  reads   <= state >= READ_OLD and state <= READ_TAIL and not asked;
  done    <= ready = '1' when writes else answered = '1';

  with state select tile <=
    APPLE               when PUT_APPLE,
    BODY_PART & heading when PUT_NECK,
    HEAD & heading      when PUT_HEAD,
    CRASH               when PUT_CRASH,
    FLOOR               when others;

  process (clk)
  begin
    if rising_edge(clk) then
      dice        <= dice(9 downto 0) & (dice(10) xor dice(8));  -- takes every value but 0
      was_pressed <= pressed;
      asked       <= (asked or (reads and ready = '1')) and answered = '0';

      -- The snake cannot turn back on itself.
      if state = WAITING then
        if go_up = '1' and heading /= DOWN then wish <= UP; end if;
        if go_down = '1' and heading /= UP then wish <= DOWN; end if;
        if go_left = '1' and heading /= RIGHT then wish <= LEFT; end if;
        if go_right = '1' and heading /= LEFT then wish <= RIGHT; end if;
      end if;

      case state is
        when OVER =>
          if pressed and not was_pressed then
            state     <= READ_OLD;
            place     <= (others => '0');
            head_at   <= START;
            tail_at   <= START;
            heading   <= RIGHT;
            wish      <= RIGHT;
            to_grow   <= to_unsigned(GROWTH, 3);
            apple_due <= true;
            apples    <= x"00";
          end if;
        -- All but the walls of the last game are swept away.
        when READ_OLD | WIPE_OLD =>
          if done then
            if state = READ_OLD and answer /= WALL and answer /= FLOOR then
              state <= WIPE_OLD;
            else
              if place = LAST_PLACE then state <= WAITING; else state <= READ_OLD; end if;
              place <= place + 1;
            end if;
          end if;
        when WAITING =>
          if frame = '1' then
            frames <= frames + 1;
            if frames = FRAMES_A_STEP - 1 then
              frames  <= "000";
              heading <= wish;
              place   <= beside(head_at, wish);
              state   <= READ_AHEAD;
            end if;
          end if;
        when READ_AHEAD =>
          if done then
            if answer = FLOOR or answer = APPLE then
              state <= PUT_NECK;
            else
              state <= PUT_CRASH;
            end if;
            place   <= head_at;
            head_at <= place;
            if answer = APPLE then apple_due <= true; end if;
            if answer = APPLE and apples /= x"99" then
              to_grow <= to_unsigned(GROWTH, 3);
              apples  <= apples + 1;
              if apples(3 downto 0) = 9 then apples <= apples + 7; end if;
            end if;
          end if;
        when PUT_NECK =>
          if done then
            state <= PUT_HEAD;
            place <= head_at;
          end if;
        when PUT_HEAD =>
          if done and to_grow = 0 then
            state <= READ_TAIL;
            place <= tail_at;
          elsif done then
            to_grow <= to_grow - 1;
            if apple_due then state <= READ_SPOT; else state <= WAITING; end if;
            place <= dice;
          end if;
        when READ_TAIL =>
          if done then
            state   <= WIPE_TAIL;
            tail_at <= beside(tail_at, answer(1 downto 0));
          end if;
        when WIPE_TAIL =>
          if done then
            if apple_due then state <= READ_SPOT; else state <= WAITING; end if;
            place <= dice;
          end if;
        -- An apple goes to the first bare floor that the dice hit.
        when READ_SPOT =>
          if done then
            if answer = FLOOR then state <= PUT_APPLE; else place <= dice; end if;
          end if;
        when PUT_APPLE =>
          if done then
            state     <= WAITING;
            apple_due <= false;
          end if;
        when PUT_CRASH =>
          if done then state <= OVER; end if;
      end case;

      if rst = '1' then
        state <= OVER;
        asked <= false;
      end if;
    end if;
  end process;

  x       <= std_logic_vector(place(5 downto 0));
  y       <= std_logic_vector(place(10 downto 6));
  writing <= '1' when writes else '0';
  reading <= '1' when reads else '0';
  score   <= std_logic_vector(apples);
  playing <= '0' when state = OVER else '1';
end architecture;
