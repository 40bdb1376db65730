-- Shares an asynchronous SRAM between the picture and requests. It drives the chip's control pins,
-- and tells the address and data registers outside when to load. Clock domain: clk.
--
-- A cell is the PARTS words at one address. `soon` claims the chip for a line: once any request has
-- ended, the first cell is fetched, and from then on the chip holds the next one ready on its pins.
-- Between lines, a request is taken in a clock with `valid` and `ready` high. Each word written gets
-- TURN_CLOCKS with nobody driving the bus, a pulse of READ_CLOCKS, and a clock of hold.
--
-- There is no reset, which could cut a write short: every state leads back to IDLE by itself.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_sram_sequencer is
  generic (
    READ_CLOCKS : natural := 4;  -- from an address to its data
    TURN_CLOCKS : natural := 2;  -- for the chip's outputs to turn off; at most READ_CLOCKS
    TIMER_BITS  : natural := 2;  -- enough for READ_CLOCKS - 1
    MERGES      : natural := 1;  -- 1 if pixels share a word, so a write must read it first
    PARTS       : natural := 1;  -- words a cell
    PART_BITS   : natural := 1   -- enough for PARTS - 1
  );
  port (
    clk        : in  std_logic;

    rows       : in  std_logic;  -- the picture has this line
    soon       : in  std_logic;  -- `columns`, early
    columns    : in  std_logic;
    used_up    : in  std_logic;  -- a cell's last pixel ends
    valid      : in  std_logic;
    reads      : in  std_logic;  -- the request is no write
    ready      : out std_logic;

    start_line : out std_logic;  -- load the address of the line's first cell
    take       : out std_logic;  -- keep the cell, and go on to the next address
    gather     : out std_logic;  -- keep a part that is not the last
    merge      : out std_logic;  -- keep the neighbours of the pixel to write
    shift      : out std_logic;  -- go on to the next part to write
    fetched    : out std_logic;  -- keep the cell that a request reads

    part       : out unsigned(PART_BITS - 1 downto 0);
    drive      : out std_logic;
    we_n       : out std_logic;
    oe_n       : out std_logic
  );
end entity;

architecture rtl of vgagen_sram_sequencer is
  type state_type is (IDLE, FIRST, AHEAD, SHOW, OLD, TURN, PULSE, HOLD);

  signal state      : state_type                        := IDLE;
  signal timer      : unsigned(TIMER_BITS - 1 downto 0) := (others => '0');
  signal claimed    : boolean                           := false;
  signal fetching   : boolean                           := false;
  signal part_count : unsigned(PART_BITS - 1 downto 0)  := (others => '0');
  signal drive_pin  : std_logic                         := '0';
  signal we_n_pin   : std_logic                         := '1';
  signal oe_n_pin   : std_logic                         := '1';

  signal due, last_part, reading, complete          : boolean;
  signal free, taking, gathering, merging, shifting : boolean;
begin
  due       <= READ_CLOCKS = 1 or timer = 0;
  last_part <= PARTS = 1 or part_count = PARTS - 1;
  reading   <= state = FIRST or state = AHEAD or state = SHOW;

  free      <= state = IDLE and not claimed;
  taking    <= due and last_part when state = FIRST else reading and used_up = '1';
  gathering <= (reading or fetching) and due and not last_part;
  merging   <= state = OLD and due and not fetching;
  shifting  <= state = HOLD and not last_part;
  complete  <= fetching and due and last_part;

  process (clk)
  begin
    if rising_edge(clk) then
      claimed  <= not reading and ((soon = '1' and rows = '1') or claimed);
      fetching <= (free and valid = '1' and reads = '1') or (fetching and not complete);

      if state = IDLE or taking then
        part_count <= (others => '0');
      elsif gathering or shifting then
        part_count <= part_count + 1;
      end if;

      if (free and reads = '0' and MERGES = 0) or merging or shifting then
        timer <= to_unsigned(TURN_CLOCKS - 1, TIMER_BITS);
      elsif state = IDLE or taking or gathering or (state = TURN and due) then
        timer <= to_unsigned(READ_CLOCKS - 1, TIMER_BITS);
      elsif not due then
        timer <= timer - 1;
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      case state is
        when IDLE =>
          if claimed then
            state    <= FIRST;
            oe_n_pin <= '0';
          elsif valid = '1' and (reads = '1' or MERGES /= 0) then
            state    <= OLD;
            oe_n_pin <= '0';
          elsif valid = '1' then
            state <= TURN;
          end if;
        when FIRST =>
          if taking then
            state <= AHEAD;
          end if;
        when AHEAD | SHOW =>
          if columns = '1' then
            state <= SHOW;
          elsif state = SHOW or rows = '0' then
            state    <= IDLE;
            oe_n_pin <= '1';
          end if;
        when OLD =>
          if complete then
            state    <= IDLE;
            oe_n_pin <= '1';
          elsif merging then
            state    <= TURN;
            oe_n_pin <= '1';
          end if;
        when TURN =>
          if due then
            state     <= PULSE;
            drive_pin <= '1';
            we_n_pin  <= '0';
          end if;
        when PULSE =>
          if due then
            state    <= HOLD;
            we_n_pin <= '1';
          end if;
        when HOLD =>
          state <= TURN;
          if last_part then
            state <= IDLE;
          end if;
          drive_pin <= '0';
      end case;
    end if;
  end process;

  ready      <= '1' when free else '0';
  start_line <= '1' when state = IDLE and claimed else '0';
  take       <= '1' when taking else '0';
  gather     <= '1' when gathering else '0';
  merge      <= '1' when merging else '0';
  shift      <= '1' when shifting else '0';
  fetched    <= '1' when complete else '0';

  part  <= part_count;
  drive <= drive_pin;
  we_n  <= we_n_pin;
  oe_n  <= oe_n_pin;
end architecture;
