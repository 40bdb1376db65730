-- A camera: it sends the picture in {{source.file}}, a byte a line, again and again.
{{source.label}} : process
  file words     : text;
  variable entry : line;
  variable word  : natural;

  procedure pause(clocks : natural) is
  begin
    for clock in 1 to clocks loop
      wait until falling_edge({{source.name}}_pclk);
    end loop;
  end procedure;
begin
  wait until rst = '0';
  loop
    {{source.name}}_vsync <= '1';
    pause(8);
    {{source.name}}_vsync <= '0';
    file_open(words, "{{source.file}}");
    for y in 1 to {{source.height}} loop
      pause(8);
      for x in 1 to {{source.width}} loop
        readline(words, entry);
        read(entry, word);
        {{source.name}}_data <= std_logic_vector(to_unsigned(word, 8));
        {{source.name}}_href <= '1';
        pause(1);
      end loop;
      {{source.name}}_href <= '0';
    end loop;
    file_close(words);
  end loop;
end process;
