-- Sends the picture in {{source.file}}, a word a line, again and again.
{{source.label}} : process
  file words     : text;
  variable entry : line;
  variable word  : natural;
begin
  wait until rst = '0';
  loop
    file_open(words, "{{source.file}}");
    for y in 0 to {{source.height}} - 1 loop
      for x in 0 to {{source.width}} - 1 loop
        readline(words, entry);
        read(entry, word);
        {{source.name}}_tdata  <= std_logic_vector(to_unsigned(word, {{source.name}}_tdata'length));
        {{source.name}}_tvalid <= '1';
        if x = 0 and y = 0 then {{source.name}}_tuser <= '1'; else {{source.name}}_tuser <= '0'; end if;
        if x = {{source.width}} - 1 then {{source.name}}_tlast <= '1'; else {{source.name}}_tlast <= '0'; end if;
        wait until rising_edge(clk) and {{source.name}}_tready = '1';
      end loop;
    end loop;
    file_close(words);
  end loop;
end process;
