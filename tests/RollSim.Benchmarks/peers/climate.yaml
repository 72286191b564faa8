# DTMB 5415 over the North Atlantic table and seven headings: 1,379 cases.
include: [../../../scenarios/ships/dtmb5415.yaml]
damping: [{type: polynomial, ratio: 0.0732, quadratic: 5.95e7 N m s2}]
sea: {type: bretschneider}
scatter: {table: north_atlantic, average_over: [sea.heading]}
sweep: {sea.heading: [13, 39, 64, 90, 116, 141, 167]}
time: {duration: 30 min}
ensemble: {realizations: 16, method: rare}
