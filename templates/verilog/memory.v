{% define reading %}
{% if in_logic_table %}
(* logic_block *) case (addr)
  {% table bank.contents 1 `{W}'d{a}: data <= {w}'h{x};` `` %}
{% if has_gap %}
  default: data <= {{bits}}'h0;
{% end %}
endcase
{% elif banked %}
{{bank.name}}_data <= {{bank.name}}[addr[{{bank.address_high}}:0]];
{% else %}
{% if has_gap %}if (addr < {{address_bits}}'d{{words}}) {% end %}data <= words[addr];
{% end %}
{% end %}
{% define is_bank %}[{{address_high}}:{{bank.page_low}}] == {{bank.page_bits}}'d{{bank.page}}{% end %}
{% define choosing %}
page <= addr[{{address_high}}:{{page_low}}];
{% for bank in banks %}
{% if not loop.first %}else {% end %}{% if not loop.last %}if (page{% use is_bank %}) {% end %}data <= {{bank.name}}_data;
{% end %}
{% end %}
{% for line in header %}
// {{line}}
{% end %}
{% if banked %}
// It is cut into banks whose depths are powers of two, so that tools waste no RAM block.
{% end %}
// Latency: {% if banked %}two clocks{% else %}one clock{% end %} from addr to data. Clock domain: clk{% if two_clocks %}, and write_clk for writes{% end %}.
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
{% if enabled %}
  input  wire {{|}}read,
{% end %}
  input  wire [{{address_high}}:0] {{|}}addr,
{% if in_logic_table %}
  (* rom_block = "logic", rom_style = "distributed", romstyle = "logic" *)
{% end %}
  output reg  [{{high}}:0] {{|}}data
);
{% for bank in banks %}
{% if not loop.first %}

{% end %}
{% if banked %}
  // Words {{bank.from}} to {{bank.to}}.
{% end %}
{% if not in_logic_table %}
{% if in_logic %}
  (* ram_block = "logic", ram_style = "distributed", ramstyle = "logic", no_rw_check *)
{% elif writable %}
  (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
{% else %}
  (* rom_style = "block" *)
{% end %}
  reg [{{high}}:0] {{bank.name}} [0:{{bank.last}}];
{% if banked %}
  reg [{{high}}:0] {{bank.name}}_data;
{% end %}

{% if bank.file %}
  initial $readmemh("{{bank.file}}", {{bank.name}});

{% elif bank.contents %}
  initial begin
    {% table bank.contents 4 `{n}[{a}] = {w}'h{x};` ` ` %}
  end

{% end %}
{% end %}
{% if banked %}
{% if writable %}
  wire {{bank.name}}_write = write && write_addr{% use is_bank %};

{% end %}
{% end %}
  always @(posedge {% if two_clocks %}write_{% end %}clk) begin
{% if writable %}
{% if banked %}
    if ({{bank.name}}_write) {{bank.name}}[write_addr[{{bank.address_high}}:0]] <= write_data;
{% else %}
    if (write) words[write_addr] <= write_data;
{% end %}
{% end %}
{% if two_clocks %}
  end

  always @(posedge clk) begin
{% end %}
{% if enabled %}
    if (read) begin
      {% use reading %}
    end
{% else %}
    {% use reading %}
{% end %}
  end
{% end %}
{% if banked %}

  // The address's top bits wait a clock, and then choose among the banks' answers.
  reg [{{address_high}}:{{page_low}}] page;

  initial begin
    page = 0;
    data = 0;
  end

  always @(posedge clk) begin
{% if enabled %}
    if (read) begin
      {% use choosing %}
    end
{% else %}
    {% use choosing %}
{% end %}
  end
{% end %}
endmodule

`default_nettype wire
