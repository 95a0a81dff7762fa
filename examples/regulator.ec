# The output of a regulator with a 0.8 V reference, for a divider of 1% parts.
# Put the top resistor on the stack first, and then the bottom one:
#     ec -u '35.7kΩ 11.5kΩ' examples/regulator.ec budget quit
1% plusminus =bottom pop
1% plusminus =top pop
0.8V±1.5% =vref pop
0A±50nA =leak pop    # into the feedback pin
(vref * (1 + top / bottom) + leak * top)
