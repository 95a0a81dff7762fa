# The output of a regulator with a 0.8 V reference, for a divider of 1% parts:
#     ec -u R1=35.7kΩ R2=11.5kΩ examples/regulator.ec budget quit
top = R1 ± 1%
bottom = R2 ± 1%
vref = 0.8V ± 1.5%
leak = 0A ± 50nA    # into the feedback pin
out = vref * (1 + top / bottom) + leak * top
