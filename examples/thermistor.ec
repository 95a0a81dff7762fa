# The codes of a 12-bit ADC for a thermistor of 10 kΩ, at the bottom of a divider.
units
ntc(T) = 10kΩ * exp(3950K * (1 / (T to K) - 1 / 298.15K))
adc(r) = round(4095 * r / (r + 10kΩ))
NTC_CODES = adc(ntc(range(0°C, 100°C, 25°C)))
