{% define reading %}
{% if in_logic_table %}
(* logic_block *) case (addr)
  {% table contents 1 `{W}'d{a}: data <= {w}'h{x};` `` %}
{% if has_gap %}
  default: data <= {{bits}}'h0;
{% end %}
endcase
{% else %}
{% if has_gap %}if (addr < {{address_bits}}'d{{words}}) {% end %}data <= words[addr];
{% end %}
{% end %}
{% for line in header %}
// {{line}}
{% end %}
// Latency: one clock from addr to data. Clock domain: clk{% if two_clocks %}, and write_clk for writes{% end %}.
{% if writable %}
// A word that is read while it is written comes out old or new, or as a mix.
{% end %}
`default_nettype none

module {{name}} (
  input  wire {{|}}clk,
{% if two_clocks %}
  input  wire {{|}}write_clk,
{% end %}
{% if writable %}
  input  wire {{|}}write,
  input  wire [{{address_high}}:0] {{|}}write_addr,
  input  wire [{{high}}:0] {{|}}write_data,
{% end %}
{% if not standalone %}
  input  wire {{|}}read,
{% end %}
  input  wire [{{address_high}}:0] {{|}}addr,
{% if in_logic_table %}
  (* rom_style = "distributed", romstyle = "logic" *)
{% end %}
  output reg  [{{high}}:0] {{|}}data
);
{% if not in_logic_table %}
{% if in_logic %}
  (* ram_block = "logic", ram_style = "distributed", ramstyle = "logic", no_rw_check *)
{% elif writable %}
  (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
{% else %}
  (* rom_style = "block" *)
{% end %}
  reg [{{high}}:0] words [0:{{last}}];

{% if file %}
  initial $readmemh("{{file}}", words);

{% elif contents %}
  initial begin
    {% table contents 4 `words[{a}] = {w}'h{x};` ` ` %}
  end

{% end %}
{% end %}
  always @(posedge {% if two_clocks %}write_{% end %}clk) begin
{% if writable %}
    if (write) words[write_addr] <= write_data;
{% end %}
{% if two_clocks %}
  end

  always @(posedge clk) begin
{% end %}
{% if standalone %}
    {% use reading %}
{% else %}
    if (read) begin
      {% use reading %}
    end
{% end %}
  end
endmodule

`default_nettype wire
