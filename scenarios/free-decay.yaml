# A ship let go from 20 degrees in calm water: the simplest run.
name: Free decay
include: [ships/dtmb5415.yaml]   # merged first; that file says which of its numbers are published
ship: {hydrodynamics: null}      # null takes a key away: there are no waves here

damping:
  # Published (Saad 2014, DTMB 5415 at Froude number 0.28): each half cycle loses
  # 0.241 phi + 0.002 phi^2 degrees. Other ways to write a term: ratio, linear, nondimensional.
  - {type: polynomial, extinction: [0.241, 0.002]}

initial: {roll: 20 deg}          # a bare angle is in degrees too
time: {duration: 90 s}
solver: {method: adaptive}       # leave this out for Runge-Kutta with a safe step
