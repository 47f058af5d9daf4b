package ordmap

type node[K, V any] struct {
	left, right *node[K, V]
	key         K
	value       V
}

//@def keys[K, V any](n *node[K, V]) set[K] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def entries[K, V any](n *node[K, V]) dict[K, V] = n == nil ? {} : entries(n.left) | entries(n.right) | {n.key: n.value}
//@def inOrder[K, V any](n *node[K, V]) seq[K] = n == nil ? {} : inOrder(n.left) + {n.key} + inOrder(n.right)
//@def tree[K, V any](n *node[K, V], compare func(a, b K) int) bool = n == nil ||
//@    (own(n) ** tree(n.left, compare) ** tree(n.right, compare)) &&
//@    all(k in keys(n.left), compare(k, n.key) < 0) && all(k in keys(n.right), compare(n.key, k) < 0)

//@lemma sameKeys[K, V any](n *node[K, V], compare func(a, b K) int) = tree(n, compare) ==> range(entries(n)) == keys(n)

// @pre tree(n, compare) && totalorder(compare)
// @post ok == (key in entries(n)) && value == entries(n)[key]
func get[K, V any](n *node[K, V], key K, compare func(a, b K) int) (value V, ok bool) {
	if n == nil {
		return value, false
	}
	switch c := compare(key, n.key); {
	case c < 0:
		return get(n.left, key, compare)
	case c > 0:
		return get(n.right, key, compare)
	}
	return n.value, true
}

// @pre tree(n, compare) && totalorder(compare)
// @post tree(ret, compare) && keys(ret) == old(keys(n)) | {key}
// @post entries(ret) == old(entries(n)) | {key: value}
func put[K, V any](n *node[K, V], key K, value V, compare func(a, b K) int) *node[K, V] {
	if n == nil {
		return &node[K, V]{key: key, value: value}
	}
	switch c := compare(key, n.key); {
	case c < 0:
		n.left = put(n.left, key, value, compare)
	case c > 0:
		n.right = put(n.right, key, value, compare)
	default:
		n.value = value
	}
	return n
}

// @pre n != nil && tree(n, compare) && totalorder(compare)
// @post key in keys(n) && value == entries(n)[key]
// @post all(k in keys(n), compare(key, k) <= 0)
func least[K, V any](n *node[K, V], compare func(a, b K) int) (key K, value V) {
	if n.left == nil {
		return n.key, n.value
	}
	return least(n.left, compare)
}

// @pre tree(n, compare) && totalorder(compare)
// @post tree(ret, compare) && keys(ret) == old(keys(n)) - {key}
// @post entries(ret) == old(entries(n)) - {key}
// @relaxed
func remove[K, V any](n *node[K, V], key K, compare func(a, b K) int) *node[K, V] {
	if n == nil {
		return nil
	}
	switch c := compare(key, n.key); {
	case c < 0:
		n.left = remove(n.left, key, compare)
	case c > 0:
		n.right = remove(n.right, key, compare)
	case n.right == nil:
		return n.left
	default:
		n.key, n.value = least(n.right, compare)
		n.right = remove(n.right, n.key, compare)
	}
	return n
}

// @pre tree(n, compare) && harmless(yield)
// @post calls(yield) <= inOrder(n) && (ret ==> calls(yield) == inOrder(n))
func walk[K, V any](n *node[K, V], compare func(a, b K) int, yield func(K, V) bool) bool {
	return n == nil || walk(n.left, compare, yield) && yield(n.key, n.value) && walk(n.right, compare, yield)
}
