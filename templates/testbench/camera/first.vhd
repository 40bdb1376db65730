-- Wait until the camera has sent a whole frame, and the design has locked to it.
wait until rising_edge({{source.name}}_href);
wait until rising_edge({{source.name}}_vsync);
wait until rising_edge({{source.name}}_href);
