package support

// FlvetAppend stands in for the built-in function, which this package hides.
func FlvetAppend[T any](list []T, more ...T) []T {
	all := make([]T, len(list)+len(more))
	for i := range all {
		if i < len(list) {
			all[i] = list[i]
		} else {
			all[i] = more[i-len(list)]
		}
	}
	return all
}
