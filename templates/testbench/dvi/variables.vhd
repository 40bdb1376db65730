{% if tmds %}
-- Blanking is sent as one of four control words.
function is_control(word : std_logic_vector(9 downto 0)) return boolean is
begin
  return word = "1101010100" or word = "0010101011" or word = "0101010100" or word = "1010101011";
end function;

-- Bit 9 says that the code is inverted, and bit 8 that it is a chain of XORs, not of XNORs.
function decode(word : std_logic_vector(9 downto 0)) return natural is
  variable code : unsigned(7 downto 0) := unsigned(word(7 downto 0));
begin
  if word(9) = '1' then
    code := not code;
  end if;
  code := code xor shift_left(code, 1);
  if word(8) = '0' then
    code := code xor x"FE";
  end if;
  return to_integer(code);
end function;
{% else %}
{% include testbench/vga/variables.vhd %}
{% end %}
