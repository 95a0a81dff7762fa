package fit

// A Scale maps a range of values onto −1 to 1, where their powers and squares neither overflow nor lose digits.
type Scale struct {
	Centre, HalfWidth float64 // HalfWidth is 0 if the values are all the same
}

// ScaleOf returns the scale of one or more values.
func ScaleOf(values []float64) Scale {
	low, high := values[0], values[0]
	for _, value := range values {
		if value < low {
			low = value
		}
		if value > high {
			high = value
		}
	}
	if low == high {
		return Scale{Centre: low}
	}
	centre := low/2 + high/2
	return Scale{Centre: centre, HalfWidth: max(high-centre, centre-low)}
}

// Apply returns the place of a value on the scale.
func (s Scale) Apply(value float64) float64 {
	if s.HalfWidth == 0 {
		return 0
	}
	return (value - s.Centre) / s.HalfWidth
}
