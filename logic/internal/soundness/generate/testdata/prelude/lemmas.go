package main

// These hold of every real heap, but not of one with a value outside its type.

//@lemma Unsigned(x *Node) = x.pair.hi >= 0 && x.pair.hi < 256
//@lemma Signed(x *Node) = x.tiny < 128
