-- Turns UTF-8 text with a VT100's control characters and sequences into commands.
--
-- A byte waits at `in_data` until it has been looked at, which is never while `busy` is high. In
-- the next clock `in_ready` is high, and with it at most one command. Any control character ends a
-- string, and ESC, CAN, SUB or any byte above 127 ends a sequence, so no input leaves it stuck.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_terminal_parser is
  generic (
    NUMBER_BITS : natural := 7  -- at least 4; a larger number in a sequence counts as all ones
  );
  port (
    clk             : in  std_logic;
    rst             : in  std_logic;

    in_data         : in  unsigned(7 downto 0);
    in_valid        : in  std_logic;
    in_ready        : out std_logic;

    busy            : in  std_logic;
    print           : out std_logic := '0';
    carriage_return : out std_logic := '0';
    line_feed       : out std_logic := '0';
    backspace       : out std_logic := '0';
    tab             : out std_logic := '0';
    move            : out std_logic := '0';  -- A, B, C and D
    place           : out std_logic := '0';  -- H and f
    erase_screen    : out std_logic := '0';  -- J
    erase_line      : out std_logic := '0';  -- K
    -- In Latin-1; of a sequence, its last letter.
    code            : out unsigned(7 downto 0) := (others => '0');
    colors          : out unsigned(7 downto 0);  -- paper, then ink
    -- The sequence's numbers; 0 if left out.
    first           : out unsigned(NUMBER_BITS - 1 downto 0) := (others => '0');
    second          : out unsigned(NUMBER_BITS - 1 downto 0) := (others => '0')
  );
end entity;

architecture rtl of vgagen_terminal_parser is
  subtype byte is unsigned(7 downto 0);
  subtype state_type is unsigned(2 downto 0);

  constant IN_TEXT     : state_type := "000";
  constant IN_ESCAPE   : state_type := "001";  -- after ESC
  constant IN_CHARSET  : state_type := "010";  -- after ESC and a sign, as in ESC ( B
  constant IN_STRING   : state_type := "011";  -- after ESC ], as in a window's title
  constant IN_SEQUENCE : state_type := "100";  -- after ESC [
  constant IN_FOREIGN  : state_type := "101";  -- a sequence with a sign in it, as in ESC [ ? 25 h

  constant PLAIN : byte := x"07";  -- white on black

  function ascii (letter : character) return byte is
  begin
    return to_unsigned(character'pos(letter), 8);
  end function;

  function to_logic (condition : boolean) return std_logic is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end function;

  signal state         : state_type           := IN_TEXT;
  signal bytes_due     : unsigned(1 downto 0) := "00";   -- of a UTF-8 character
  signal latin, upper  : std_logic            := '0';    -- it is in Latin-1, and from C0 up
  signal number        : unsigned(NUMBER_BITS - 1 downto 0) := (others => '0');
  signal tens, ones    : unsigned(3 downto 0) := x"0";   -- in decimal; 15 tens stand for over 10
  signal numbers_ended : unsigned(1 downto 0) := "00";   -- a 1 is shifted in for each
  signal set_colors    : byte                 := PLAIN;
  signal next_colors   : byte                 := PLAIN;  -- if the sequence ends in m
  signal extended      : boolean              := false;  -- after 38 or 48, which take arguments
  signal arguments_due : unsigned(1 downto 0) := "00";
  signal sets_colors   : boolean              := false;
  signal looked        : boolean              := false;

  signal looks, is_control, is_sign, is_digit, is_letter, is_ascii : boolean;
  signal continues, starts_latin, parses, ends_number, shows       : boolean;
  signal longer : unsigned(NUMBER_BITS + 3 downto 0);
begin
  looks        <= in_valid = '1' and not looked and busy = '0' and rst = '0';
  is_control   <= in_data(7 downto 5) = "000";
  is_sign      <= in_data(7 downto 4) = x"2";
  is_digit     <= in_data(7 downto 4) = x"3" and in_data(3 downto 0) < 10;
  is_letter    <= in_data(7 downto 6) = "01" and in_data /= ascii(DEL);
  is_ascii     <= in_data(7) = '0' and not is_control and in_data /= ascii(DEL);
  continues    <= in_data(7 downto 6) = "10" and bytes_due /= 0;
  starts_latin <= in_data(7 downto 1) = "1100001";
  parses       <= looks and state = IN_SEQUENCE;
  ends_number  <= parses and (in_data = ascii(';') or is_letter);

  -- What Latin-1 lacks shows as ? at its first byte. Codes 80 to 9F are controls, and do nothing.
  shows <= is_ascii and state = IN_TEXT when in_data(7) = '0' else
           false when state = IN_STRING else
           latin = '1' and (upper = '1' or in_data(5) = '1') when continues else
           not starts_latin;

  -- The commands.
  process (clk)
  begin
    if rising_edge(clk) then
      looked          <= looks;
      print           <= to_logic(looks and shows);
      carriage_return <= to_logic(looks and in_data = ascii(CR));
      line_feed       <= to_logic(looks and (in_data = ascii(LF) or in_data = ascii(VT)
                                             or in_data = ascii(FF)));
      backspace       <= to_logic(looks and in_data = ascii(BS));
      tab             <= to_logic(looks and in_data = ascii(HT));
      move            <= to_logic(parses and in_data >= ascii('A') and in_data <= ascii('D'));
      place           <= to_logic(parses and (in_data = ascii('H') or in_data = ascii('f')));
      erase_screen    <= to_logic(parses and in_data = ascii('J'));
      erase_line      <= to_logic(parses and in_data = ascii('K'));
      sets_colors     <= parses and in_data = ascii('m');
      if continues then
        code <= '1' & upper & in_data(5 downto 0);
      elsif in_data(7) = '1' then
        code <= ascii('?');
      else
        code <= in_data;
      end if;
    end if;
  end process;

  -- UTF-8.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        bytes_due <= "00";
      elsif looks then
        if continues then
          bytes_due <= bytes_due - 1;
        elsif in_data(7 downto 5) = "110" then
          bytes_due <= "01";
        elsif in_data(7 downto 4) = "1110" then
          bytes_due <= "10";
        elsif in_data(7 downto 3) = "11110" then
          bytes_due <= "11";
        else
          bytes_due <= "00";
        end if;
        latin <= to_logic(starts_latin);
        upper <= in_data(0);
      end if;
    end if;
  end process;

  -- Where in a sequence we are.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        state <= IN_TEXT;
      elsif looks then
        if in_data = ascii(ESC) then
          state <= IN_ESCAPE;
        elsif state = IN_STRING then
          if is_control then
            state <= IN_TEXT;
          end if;
        elsif in_data = ascii(CAN) or in_data = ascii(SUB) or in_data(7) = '1' then
          state <= IN_TEXT;
        elsif is_ascii and state /= IN_TEXT then
          if state = IN_ESCAPE and in_data = ascii('[') then
            state <= IN_SEQUENCE;
          elsif state = IN_ESCAPE and in_data = ascii(']') then
            state <= IN_STRING;
          elsif state = IN_ESCAPE or state = IN_CHARSET then
            if is_sign then
              state <= IN_CHARSET;
            else
              state <= IN_TEXT;
            end if;
          elsif is_letter then
            state <= IN_TEXT;
          elsif not is_digit and in_data /= ascii(';') then
            state <= IN_FOREIGN;
          end if;
        end if;
      end if;
    end if;
  end process;

  longer <= ('0' & number & "000") + (number & '0') + in_data(3 downto 0);

  -- Its numbers.
  process (clk)
  begin
    if rising_edge(clk) then
      if state = IN_ESCAPE or ends_number then
        number <= (others => '0');
        tens   <= x"0";
        ones   <= x"0";
      elsif parses and is_digit then
        if longer(NUMBER_BITS + 3 downto NUMBER_BITS) = 0 then
          number <= longer(NUMBER_BITS - 1 downto 0);
        else
          number <= (others => '1');
        end if;
        if tens = 0 then
          tens <= ones;
        elsif tens = 1 and ones = 0 then
          tens <= x"A";
        else
          tens <= x"F";
        end if;
        ones <= in_data(3 downto 0);
      end if;
      if state = IN_ESCAPE then
        numbers_ended <= "00";
        second        <= (others => '0');
      elsif ends_number then
        numbers_ended <= numbers_ended(0) & '1';
        if numbers_ended = "00" then
          first <= number;
        end if;
        if numbers_ended = "01" then
          second <= number;
        end if;
      end if;
    end if;
  end process;

  -- Each number is taken for a colour, as only the last letter tells whether it was one.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        set_colors <= PLAIN;
      elsif sets_colors then
        set_colors <= next_colors;
      end if;

      if state = IN_ESCAPE then
        next_colors   <= set_colors;
        extended      <= false;
        arguments_due <= "00";
      elsif ends_number then
        extended <= false;
        if arguments_due /= 0 then
          arguments_due <= arguments_due - 1;
        elsif extended then
          if tens = 0 and ones = 5 then  -- one of 256 colours
            arguments_due <= "01";
          elsif tens = 0 and ones = 2 then  -- red, green and blue
            arguments_due <= "11";
          end if;
        elsif ones = 8 then
          extended <= tens = 3 or tens = 4;
        elsif ones = 9 then
          if tens = 3 then
            next_colors(3 downto 0) <= PLAIN(3 downto 0);
          elsif tens = 4 then
            next_colors(7 downto 4) <= PLAIN(7 downto 4);
          end if;
        elsif tens = 0 and ones = 0 then
          next_colors <= PLAIN;
        elsif tens = 3 or tens = 9 then
          next_colors(3 downto 0) <= to_logic(tens = 9) & ones(2 downto 0);
        elsif tens = 4 or tens = 10 then
          next_colors(7 downto 4) <= to_logic(tens = 10) & ones(2 downto 0);
        end if;
      end if;
    end if;
  end process;

  in_ready <= to_logic(looked);
  colors   <= set_colors;
end architecture;
