# One ensemble three times over: on the calm-water GZ curve, and with two kinds of GZ in waves.
ship:
  hull: {file: ../../../scenarios/data/container-offsets.csv}
  draft: 11 m
  kg: 16 m
  roll_period: 24 s
speed: 5 kn
damping: [{type: polynomial, ratio: 0.03, quadratic: 4e9 N m s2}]
sea: {type: jonswap, significant_height: 8 m, peak_period: 13 s, heading: 160 deg, effective_slope: 0.8}
time: {duration: 30 min, warmup: 20 min}
ensemble: {realizations: 8000}
compare:
  without: {}
  hull: {ship: {gz_in_waves: {method: hull}}}
  gm_change: {ship: {gz_in_waves: {gm_change: 0.3}}}
