// Package counting has claims that take induction on an index or on a measure.
package counting

//@def Fact(n int) int = n <= 0 ? 1 : n * Fact(n-1)
//@def Tri(n int) int = n == 0 ? 0 : n + Tri(n-1)
//@def Sum(q seq[int]) int = len(q) == 0 ? 0 : q[0] + Sum(q[1:])
//@def From(q seq[int], i int) int = i >= len(q) ? 0 : q[i] + From(q, i+1)

//@lemma Positive(n int) = Fact(n) >= 1
//@lemma Gauss(n int) = n >= 0 ==> 2*Tri(n) == n*(n+1)
//@lemma Appended(q seq[int], x int) = Sum(q + {x}) == Sum(q) + x
//@lemma Natural(q seq[int], i int) = 0 <= i && all(j in range(q), q[j] >= 0) ==> From(q, i) >= 0

// Tri has no value below 0, where it does not end.

//@lemma BadEverywhere(n int) = ends(Tri(n)) // want `lemma BadEverywhere`
//@lemma BadGauss(n int) = n >= 0 ==> 2*Tri(n) == n*n // want `lemma BadGauss`

//@pre own(s) && len(s) > 0 && all(i in range(1, len(s)), s[i-1] <= s[i])
//@post all(i in range(s), ret <= s[i])
func Least(s []int) int { return s[0] }

//@pre own(s) && len(s) > 0 && all(i in range(2, len(s)), s[i-1] <= s[i])
//@post all(i in range(s), ret <= s[i])
func BadLeast(s []int) int { return s[0] } // want `postcondition all\(i in range\(s\), ret <= s\[i\]\) fails`
