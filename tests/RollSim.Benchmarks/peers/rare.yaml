# A linear ship whose exact failure rate is 3.05e-9 an hour, or 8.5e-13 a second.
ship: {displacement: 8635 t, gm: 2.0, roll_period: 10.5}
damping: [{type: polynomial, ratio: 0.08}]
limits: {roll: 40}
sea: {type: jonswap, significant_height: 3.26, peak_period: 11, heading: 90, effective_slope: 0.8}
time: {duration: 3 h}
ensemble: {realizations: 8, method: rare}
