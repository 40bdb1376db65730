format: 1
base: icebreaker
title: iCEBreaker with a Pmod VGA and its snap-off part
reset: {pins: [10], active_low: true}
buttons:
  pins: [20, 19, 18]
leds:
  pins: [26, 27, 25, 23, 21]
notes:
  - The Pmod VGA goes on PMOD1A and PMOD1B, and the snap-off part stays on PMOD2.
  - The main board's button is the reset.
