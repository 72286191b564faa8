# How high a ship may be loaded: the highest KG at each draft for which a storm stays safe enough.
name: KG limit of a coaster

ship:
  hull: {file: data/coaster-offsets.csv}   # GM, GZ and the period follow the draft and KG
  gyradius: 5.4 m
  added_inertia: 0.2

damping:
  - {type: polynomial, ratio: 0.05, quadratic: 1e8}

sea: {type: jonswap, significant_height: 5 m, peak_period: 8.5 s}
wind: {speed: 26 m/s, heading: waves, area: 900 m2, lever: 8 m, gusts: davenport}
time: {duration: 1 h}
ensemble: {realizations: 1000}
limits: {roll: 25 deg, rate: 0.02 /h}

find: {key: ship.kg, from: 4.9 m, to: 5.8 m}
sweep:
  ship.draft: [4.5 m, 5 m, 5.5 m]

# Warns of list_changes_stiffness, rightly: near the limit GM is small, and the wind heels the ship to where it is stiffer.

assumed:
  everything: the hull, its damping, the storm and the acceptable rate
