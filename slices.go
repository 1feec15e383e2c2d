package cheapsine

import "strconv"

const sinOverlapsCos = "cheapsine: sin overlaps cos"

// fits reports whether out can take the results for in, which is not empty.
func fits[F Float](out, in []F) bool {
	return len(out) >= len(in) && (&out[0] == &in[0] || !overlap(in, out))
}

// misfit says why fits failed.
func misfit[F Float](outName string, out []F, inName string, in []F) string {
	if len(out) < len(in) {
		return "cheapsine: " + outName + " is shorter than " + inName + ": length " +
			strconv.Itoa(len(out)) + ", need " + strconv.Itoa(len(in))
	}
	return "cheapsine: " + outName + " partly overlaps " + inName
}
