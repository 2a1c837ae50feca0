/* One ring of all the elements, by Sattolo's algorithm. */

static int is_member(const uint32_t *order) {
    size_t length = 1;
    for (uint32_t at = order[0]; at != 0; at = order[at])
        length++;
    return length == LENGTH;
}

#define WAYS SWAP_WAYS(LENGTH - 2)

INLINE void draw(ELEMENT *a, int way, Generator *generator) {
    swap_levels(a, LENGTH, LENGTH - 2, 1, way, generator);
    swap(a + LENGTH - 2, 0, 1, 0);
}
