// Package output writes results as plain text, CSV, JSON, Markdown or a plot.
//
// An [Encoder] writes a record for each line of a script, and the statistics of a summary. A [Table] writes rows of
// data with their results. A [Chart] draws a plot for a terminal, and a [Figure] draws one as SVG.
// [AppendExport] writes variables for a shell, make, a C compiler or SPICE.
// They all append to byte slices, so the caller decides when to write.
package output
