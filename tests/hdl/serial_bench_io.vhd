-- What uart_bench and loader_bench share.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

package serial_bench_io is
    type numbers is array (natural range <>) of integer;
    procedure read_row(file source : text; row : out numbers);
    procedure print(name : string; row : numbers);
    function level(value : integer) return std_logic;
    function number(value : std_logic) return integer;
end package;

package body serial_bench_io is
    procedure read_row(file source : text; row : out numbers) is
        variable input_line : line;
    begin
        readline(source, input_line);
        for i in row'range loop
            read(input_line, row(i));
        end loop;
    end procedure;

    procedure print(name : string; row : numbers) is
        variable output_line : line;
    begin
        write(output_line, name);
        for i in row'range loop
            write(output_line, " " & integer'image(row(i)));
        end loop;
        writeline(output, output_line);
    end procedure;

    function level(value : integer) return std_logic is
    begin
        return to_unsigned(value, 1)(0);
    end function;

    function number(value : std_logic) return integer is
    begin
        return std_logic'pos(value) - std_logic'pos('0');
    end function;
end package body;
