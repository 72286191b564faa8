# A ship section in a wave flume: simulated against measured roll, with nothing fitted.
#
# The files in flume/ are derived from K. R. Sundsdal's measurements, published under CC0 at
# https://github.com/KRSundsdal1/2D-ship-cross-section-in-regular-waves (commit 2465ceee234b).
# Each wave is the incident one at the model, reconstructed from the paddle's motion and scaled to a
# calibration without the model. Roll is the first harmonic from two accelerometers; repeats agree within 4 %.
name: flume
water: {density: 1000, viscosity: 1.0e-06}

ship:
  hull: {file: flume/flume-section.csv}   # 0.586 m long and 0.4 m wide
  draft: 0.2
  kg: 0.106
  gyradius: 0.144
  hydrodynamics: {method: strip, sway: free}

damping:
  - {type: kernel}                     # the waves that the section makes
  - {type: predicted, method: ikeda}   # friction and eddies

# Resonant runs never become steady, so each gets its own recorded wave in place of a regular one.
sea: {type: record, file: flume/wave-3012_1.csv}
time: {output_step: 0.025}
compare:
  run-3012: {sea: {file: flume/wave-3012_1.csv}}
  run-3031: {sea: {file: flume/wave-3031_2.csv}}
  run-3041: {sea: {file: flume/wave-3041_2.csv}}
  run-3061: {sea: {file: flume/wave-3061_1.csv}}
  run-3101: {sea: {file: flume/wave-3101_3.csv}}
  run-3111: {sea: {file: flume/wave-3111_2.csv}}
  run-6041: {sea: {file: flume/wave-6041_1.csv}, ship: {hydrodynamics: {sway: fixed}}}
  run-6081: {sea: {file: flume/wave-6081_1.csv}, ship: {hydrodynamics: {sway: fixed}}}

# Each row names its variant, and the window over which its roll was measured.
measured: {file: flume/flume-roll.csv}
