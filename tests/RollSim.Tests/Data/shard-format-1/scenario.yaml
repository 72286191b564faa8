# The scenario as it was run, with its defaults written out. auto is worked out for each case; summary.json has the values.
format: 1
name: 'Saved shard'
gravity: 9.81
water: {density: 1025, viscosity: 1.19e-6}
speed: 0
ship: {displacement: 8635 t, gm: 2, roll_period: 10.5}
damping:
  - {type: polynomial, ratio: 0.05}
sea:
  type: jonswap
  significant_height: 5
  peak_period: 11
  gamma: 3.3
  max_frequency: auto
  heading: 90 deg
  effective_slope: 0.8
initial: {roll: 0, rate: 0}
time: {duration: 10 min, warmup: 200 s, ramp: 0, output_step: 0.5 s}
solver: {method: rk4, step: 0.25 s}
ensemble: {realizations: 3, seed: 1}
limits: {roll: 25, capsize: auto, exposure: 600 s}
output: {timeseries: auto}
