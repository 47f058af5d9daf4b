package main

func take(m map[int8]int8, key int8) int8 {
	value := m[key]
	delete(m, key)
	return value
}

// @pre own(m) && m != nil
// @post dict(m) == old(dict(m)) | {key: value}
func Enter[K comparable, V any](m map[K]V, key K, value V) { m[key] = value }

// @pre own(m)
// @post dict(m) == old(dict(m)) - {key}
func Remove(m map[int8]int8, key int8) { delete(m, key) }
