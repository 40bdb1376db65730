component altddio_out
  generic (intended_device_family : string; width : natural);
  port (
    outclock           : in  std_logic;
    datain_h, datain_l : in  std_logic_vector(width - 1 downto 0);
    dataout            : out std_logic_vector(width - 1 downto 0)
  );
end component;
