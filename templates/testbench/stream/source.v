// Sends the picture in {{source.file}}, a word a line, again and again.
initial begin : {{source.label}}
  integer words, word, found, x, y;

  @(negedge rst);
  forever begin
    words = $fopen("{{source.file}}", "r");
    for (y = 0; y < {{source.height}}; y = y + 1)
      for (x = 0; x < {{source.width}}; x = x + 1) begin
        found = $fscanf(words, "%d", word);
        {{source.name}}_tdata  <= word;
        {{source.name}}_tuser  <= x == 0 && y == 0;
        {{source.name}}_tlast  <= x == {{source.width}} - 1;
        {{source.name}}_tvalid <= 1'b1;
        @(posedge clk);
        while (!{{source.name}}_tready) @(posedge clk);
      end
    $fclose(words);
  end
end
