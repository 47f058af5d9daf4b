// Package middle has no annotations, but passes on those of package list.
package middle

import "facts/list"

type Counter = list.Counter
