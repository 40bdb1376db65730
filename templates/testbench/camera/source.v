// A camera: it sends the picture in {{source.file}}, a byte a line, again and again.
initial begin : {{source.label}}
  integer words, word, found;

  @(negedge rst);
  forever begin
    {{source.name}}_vsync <= 1'b1;
    repeat (8) @(negedge {{source.name}}_pclk);
    {{source.name}}_vsync <= 1'b0;
    words = $fopen("{{source.file}}", "r");
    repeat ({{source.height}}) begin
      repeat (8) @(negedge {{source.name}}_pclk);
      repeat ({{source.width}}) begin
        found = $fscanf(words, "%d", word);
        {{source.name}}_data <= word;
        {{source.name}}_href <= 1'b1;
        @(negedge {{source.name}}_pclk);
      end
      {{source.name}}_href <= 1'b0;
    end
    $fclose(words);
  end
end
