type counts_t is array (0 to WIDTH - 1) of natural;
variable col_before        : std_logic_vector(WIDTH - 1 downto 0);
variable lit_clocks        : counts_t;
variable row_clocks, shade : natural;
