# For each row of bench.csv: the power, and its share of a rating of 125 mW.
P = V * I
load = P / 125mW to %
check(load < 50%, "too hot")
