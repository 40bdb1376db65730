-- A channel is widened to 8 bits by repeating its bits.
function widen(channel : std_logic_vector) return natural is
  variable byte : unsigned(7 downto 0);
begin
  for i in 0 to 7 loop
    byte(7 - i) := channel(channel'high - i mod channel'length);
  end loop;
  return to_integer(byte);
end function;
