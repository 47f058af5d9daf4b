// Package doubling inlines 4,096 calls from a few lines.
package doubling

func h0(n int) int { return n + 1 }
func h1(n int) int { return h0(h0(n)) }
func h2(n int) int { return h1(h1(n)) }
func h3(n int) int { return h2(h2(n)) }
func h4(n int) int { return h3(h3(n)) }
func h5(n int) int { return h4(h4(n)) }
func h6(n int) int { return h5(h5(n)) }
func h7(n int) int { return h6(h6(n)) }
func h8(n int) int { return h7(h7(n)) }
func h9(n int) int { return h8(h8(n)) }
func h10(n int) int { return h9(h9(n)) }
func h11(n int) int { return h10(h10(n)) }
func h12(n int) int { return h11(h11(n)) }

//@pre n == 0
//@post ret == 256
func Some(n int) int { return h8(n) }

// fault: post unsupported
//@pre n == 0
//@post ret == 0
func BadMany(n int) int { return h12(n) }

func bump(n uint8) uint8 { return n + 100 }

//@pre n == 7
//@post ret == 94
func Wraps(n uint8) uint8 { return bump(bump(bump(bump(bump(bump(n)))))) - 1 }

// fault: post +input
//@pre n == 7
//@post ret == 606
func BadWraps(n uint8) int { return int(bump(bump(bump(bump(bump(bump(n)))))) - 1) }

// fault: post +input
//@pre n == 7
//@post ret == 607
func BadWidened(n uint8) int { return int(bump(bump(bump(bump(bump(n)))))) + 100 }
