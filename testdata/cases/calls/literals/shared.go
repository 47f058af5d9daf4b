//go:build go1.21

package literals

//@pre own(s) && len(s) > 0
//@post ret == s[0]
func SharedVariable(s []int) int {
	for _, v := range s {
		return func() int { return v }()
	}
	return 0
}

// fault: unsupported ~ before Go 1.22
//@post true
func BadSharedVariable(s []int) {
	for _, v := range s {
		keep(func() { v++ })
	}
}
