package timestamp

var (
	months = []string{
		"january", "february", "march", "april", "may", "june",
		"july", "august", "september", "october", "november", "december",
	}
	weekdays = []string{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}
)

// offsetOfZone returns the offset of a zone in seconds. It does not know names such as CST, IST and BST,
// which are in wide use for several zones.
func offsetOfZone(name []byte) (seconds int, isKnown bool) {
	const hour = 60 * 60
	switch string(name) {
	case "Z", "z", "UT", "UTC", "GMT", "WET":
		return 0, true
	case "CET", "MEZ", "WEST":
		return 1 * hour, true
	case "CEST", "MESZ", "EET":
		return 2 * hour, true
	case "EEST", "MSK":
		return 3 * hour, true
	case "JST", "KST":
		return 9 * hour, true
	case "AEST":
		return 10 * hour, true
	case "AEDT":
		return 11 * hour, true
	case "EDT":
		return -4 * hour, true
	case "EST":
		return -5 * hour, true
	case "MDT":
		return -6 * hour, true
	case "MST", "PDT":
		return -7 * hour, true
	case "PST":
		return -8 * hour, true
	}
	return 0, false
}
