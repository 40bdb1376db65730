-- One channel of DVI: codes each byte as a 10-bit word with few transitions, and inverts words so
-- that the line carries as many ones as zeros. While de is low, it sends c1 and c0 instead.
-- Latency: 4 clocks. Clock domain: clk, the pixel clock. Every blanking sets it right: no reset.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_tmds_encoder is
  port (
    clk  : in  std_logic;
    de   : in  std_logic;
    c0   : in  std_logic;             -- hsync on the blue channel, else 0
    c1   : in  std_logic;             -- vsync likewise
    data : in  unsigned(7 downto 0);
    word : out unsigned(9 downto 0)   -- bit 0 is sent first
  );
end entity;

architecture rtl of vgagen_tmds_encoder is
  constant CONTROL_00 : unsigned(9 downto 0) := "1101010100";
  constant CONTROL_01 : unsigned(9 downto 0) := "0010101011";
  constant CONTROL_10 : unsigned(9 downto 0) := "0101010100";
  constant CONTROL_11 : unsigned(9 downto 0) := "1010101011";

  -- The ones among four bits. As gates, this takes one look-up table a bit; a sum takes adders.
  function ones(bits : unsigned(3 downto 0)) return unsigned is
    variable count : unsigned(2 downto 0) := "000";
  begin
    for i in 0 to 3 loop
      if bits(i) = '1' then
        count := (count(2) or (count(1) and count(0))) & (count(1) xor count(0)) & not count(0);
      end if;
    end loop;
    return count;
  end function;

  -- Each bit is the XOR of itself and all below it.
  function xor_chain(bits : unsigned(7 downto 0)) return unsigned is
    variable links : unsigned(7 downto 0) := bits;
  begin
    for i in 1 to 7 loop
      links(i) := links(i - 1) xor bits(i);
    end loop;
    return links;
  end function;

  -- A name's number is its stage.
  signal control_1, control_2, control_3 : unsigned(2 downto 0) := "000";  -- de, c1, c0
  signal chain_1, code_2, code_3         : unsigned(7 downto 0) := x"00";
  signal by_xnor_1, by_xnor_2, by_xnor_3 : std_logic := '0';
  signal low_ones_2, high_ones_2         : unsigned(2 downto 0) := "000";
  signal surplus_3  : unsigned(3 downto 0) := x"0";  -- the code's ones less 5, in two's complement
  signal balanced_3 : boolean := false;
  signal disparity  : unsigned(3 downto 0) := x"0";  -- half of ones less zeros sent, -4 to 4
  signal word_4     : unsigned(9 downto 0) := (others => '0');

  signal low, high, low_ones, high_ones            : unsigned(2 downto 0) := "000";
  signal chain, code                               : unsigned(7 downto 0) := x"00";
  signal code_ones, surplus, if_plain, if_inverted : unsigned(3 downto 0) := x"0";
  signal by_xnor, invert                           : std_logic := '0';
  signal balanced                                  : boolean;
begin
  -- 1. XNOR gives fewer transitions if the byte has over four ones, or four and bit 0 is clear:
  -- that is, if bits 7 to 1 have four or more.
  low     <= ones(data(4 downto 1));
  high    <= ones('0' & data(7 downto 5));
  by_xnor <= '1' when low = 4 or (low = 3 and high /= 0) or (low = 2 and high(1) = '1')
                      or (low = 1 and high = 3) else '0';
  chain   <= xor_chain(data);

  process (clk)
  begin
    if rising_edge(clk) then
      control_1 <= de & c1 & c0;
      chain_1   <= chain;
      by_xnor_1 <= by_xnor;
    end if;
  end process;

  -- 2. A chain of XNORs differs from one of XORs in every other bit.
  code      <= chain_1 xor "10101010" when by_xnor_1 = '1' else chain_1;
  low_ones  <= ones(code(3 downto 0));
  high_ones <= ones(code(7 downto 4));

  process (clk)
  begin
    if rising_edge(clk) then
      control_2   <= control_1;
      code_2      <= code;
      by_xnor_2   <= by_xnor_1;
      low_ones_2  <= low_ones;
      high_ones_2 <= high_ones;
    end if;
  end process;

  -- 3. Weigh the code.
  code_ones <= ('0' & low_ones_2) + high_ones_2;
  surplus   <= code_ones - 5;
  balanced  <= code_ones = 4;

  process (clk)
  begin
    if rising_edge(clk) then
      control_3  <= control_2;
      code_3     <= code_2;
      by_xnor_3  <= by_xnor_2;
      surplus_3  <= surplus;
      balanced_3 <= balanced;
    end if;
  end process;

  -- 4. Invert a code that leans the same way as the line. Both sums are ready before that is known.
  invert      <= by_xnor_3 when disparity = 0 or balanced_3 else disparity(3) xnor surplus_3(3);
  if_plain    <= disparity + surplus_3 + unsigned'(0 => not by_xnor_3);
  if_inverted <= disparity + not surplus_3 + unsigned'(0 => not by_xnor_3);

  process (clk)
  begin
    if rising_edge(clk) then
      if control_3(2) = '0' then
        case control_3(1 downto 0) is
          when "00"   => word_4 <= CONTROL_00;
          when "01"   => word_4 <= CONTROL_01;
          when "10"   => word_4 <= CONTROL_10;
          when others => word_4 <= CONTROL_11;
        end case;
        disparity <= x"0";
      elsif invert = '1' then
        word_4    <= '1' & not by_xnor_3 & not code_3;
        disparity <= if_inverted;
      else
        word_4    <= '0' & not by_xnor_3 & code_3;
        disparity <= if_plain;
      end if;
    end if;
  end process;

  word <= word_4;
end architecture;
