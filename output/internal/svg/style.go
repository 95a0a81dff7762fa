package svg

// A style distinguishes a curve from the others in its panel, even in print without colour.
// It does so by dashes and markers, and also by a number if the curves are too many for those.
type style struct {
	index      int
	isNumbered bool
}

var (
	// colours is Okabe and Ito's palette, without its yellow. Colour-blind readers can tell these apart.
	colours    = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9"}
	dashArrays = []string{"none", "8 4", "2 3", "10 3 2 3", "4 2"}
	// markerPaths each start at the marker's centre.
	markerPaths = []string{
		"m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",  // circle
		"m-3-3h6v6h-6z",                      // square
		"m0-4.5 4 7h-8z",                     // triangle, pointing up
		"m0 4.5 4-7h-8z",                     // triangle, pointing down
		"m0-4.5 4 4.5-4 4.5-4-4.5z",          // diamond
		"m-4-4 4 2 4-2-2 4 2 4-4-2-4 2 2-4z", // star
	}
)

// distinctMarkers counts each of markerPaths twice: filled and hollow.
const distinctMarkers = 12

func (s style) colour() string     { return colours[s.index%len(colours)] }
func (s style) dashArray() string  { return dashArrays[s.index%len(dashArrays)] }
func (s style) markerPath() string { return markerPaths[s.index%len(markerPaths)] }

// markerFill makes the markers hollow on every second pass through markerPaths.
func (s style) markerFill() string {
	if s.index/len(markerPaths)%2 == 1 {
		return "#fff"
	}
	return s.colour()
}
