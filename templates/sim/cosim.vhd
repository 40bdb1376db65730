{{shell}}
-- Runs a module for gen/sim/cosim.c, and answers each line of standard input with one of its own.
--
--   sINPUTS     sets the inputs; the answer is the mark and the outputs
--   t           a clock period; the answer has the outputs before the rising edge, then after it
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity {{name}} is
end entity;

architecture cosim of {{name}} is
  constant STEP : time := 1 us;  -- outlasts any `after` in a design

  signal clk     : std_logic := '0';
  signal inputs  : std_logic_vector(0 to {{input_bits}} - 1) := "{{first_inputs}}";
  signal outputs : std_logic_vector(0 to {{output_bits}} - 1);
begin
  subject : entity work.{{unit}} port map (
{% for port in ports %}
    {{port.name}} => {% if port.input %}inputs{% else %}outputs{% end %}({{port.first}} to {{port.last}}),
{% end %}
    clk => clk);

  process
    type digits_t is array (std_ulogic) of character;
    constant DIGITS   : digits_t := ('1' | 'H' => '1', others => '0');
    variable question : line;
    variable answer   : line;
    variable bits     : std_logic_vector(inputs'range);

    procedure let_settle is
      variable digits_now : string(1 to outputs'length);
    begin
      wait for STEP;
      for place in outputs'range loop
        digits_now(place + 1) := DIGITS(outputs(place));
      end loop;
      write(answer, digits_now);
    end procedure;
  begin
    readline(input, question);
    write(answer, string'("{{mark}}"));
    if question(1) = 't' then
      clk <= '0';
      let_settle;
      clk <= '1';
    else
      for place in bits'range loop
        if question(place + 2) = '1' then
          bits(place) := '1';
        else
          bits(place) := '0';
        end if;
      end loop;
      inputs <= bits;
    end if;
    let_settle;
    -- writeline would take two system calls.
    write(answer, LF);
    write(output, answer.all);
    deallocate(answer);
  end process;
end architecture;
