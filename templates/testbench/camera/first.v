// Wait until the camera has sent a whole frame, and the design has locked to it.
@(posedge {{source.name}}_href);
@(posedge {{source.name}}_vsync);
@(posedge {{source.name}}_href);
