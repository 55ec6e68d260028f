# The made-up probe again, from a mass budget. The budget's sigma columns are the only scatter.
samples: 20000
body: {parts: probe-budget.csv}
spin: {rate: 12 rpm}
duration: 30 spins
