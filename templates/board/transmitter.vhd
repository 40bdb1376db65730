-- The {{setup.chip}} sends nothing until it is set up: over I2C at 100 kHz, {{setup.wait_ms}} ms after reset.
-- Each entry is a register, and its value.
process ({{own.clk}})
begin
  if rising_edge({{own.clk}}) then
    case to_integer({{own.setup_index}}) is
{% for write in setup.writes %}
      when {% if loop.last %}others{% else %}{{loop.index}}{% end %} {{|}}=> {{own.setup_entry}} <= x"{{write.address}}_{{write.value}}";{% if write.why %}  -- {{write.why}}{% end %}
{% end %}
    end case;
  end if;
end process;

{{own.u_setup}} : entity work.{{setup.module}}
  generic map (
{% for parameter in setup.parameters %}
    {{parameter.name}} {{|}}=> {{parameter.value}}{{,}}
{% end %}
  )
  port map (
    clk   => {{own.clk}},
    rst   => {{own.rst}},
    index => {{own.setup_index}},
    entry => {{own.setup_entry}},
    scl   => {{own.setup_scl}},
    sda   => {{own.setup_sda}}
  );
