#!/usr/bin/env ec
# The -3 dB frequency of an RC filter, from R and C on the stack:
#     ec 22k 1pF examples/bandwidth.ec
*            # the time constant
2pi * recip "Hz"
