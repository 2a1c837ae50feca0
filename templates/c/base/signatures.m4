# The parameters that functions share, and the public functions that draw.
#
# Reads: sg_any_length sg_checks_result sg_draws_masks sg_has_fill sg_has_shuffle sg_has_state
# Reads: sg_has_with sg_self_contained @NAME@ @name@

# The parameters of a helper that takes random words.
m4_define(«sg_source», «@name@_word (*next)(void *), void *context»)

# What a public function adds to its parameters and passes on, for a generator that has a state.
m4_define(«sg_rng_parameter», «sg_if(sg_has_state, «, @name@_rng *rng»)»)
m4_define(«sg_rng_argument», «sg_if(sg_has_state, «, rng»)»)
m4_define(«sg_given_rng», «sg_if(sg_has_state, «rng», «NULL»)»)

m4_define(«sg_api», «sg_if(sg_self_contained, «static inline »)»)

# What a draw rearranges or writes, and where _fill writes.
m4_define(«sg_drawn», «sg_if(sg_draws_masks, «uint64_t mask[@NAME@_WORDS]»,
    «@name@_element sg_if(sg_any_length, «*a, size_t n», «a[@NAME@_N]»)»)»)
m4_define(«sg_filled», «sg_if(sg_draws_masks, «uint64_t *masks», «@name@_index *out«»sg_if(sg_any_length, «, size_t n»)»)»)
m4_define(«sg_example_array», «sg_if(sg_draws_masks, «mask», «array«»sg_if(sg_any_length, «, n»)»)»)

# A length known at run time can be refused. sg_checked stands before each declaration that may do so.
m4_define(«sg_result», «sg_if(sg_any_length, «int», «void»)»)
m4_define(«sg_must_check», «sg_and(sg_any_length, «sg_and(sg_checks_result, sg_or(sg_has_with, sg_or(sg_has_shuffle, sg_has_fill)))»)»)
m4_define(«sg_checked», «sg_if(sg_must_check, «@NAME@_CHECKED_», «¦»)»)

m4_define(«sg_shuffle_signature», «sg_api()sg_result @name@(sg_drawn«»sg_rng_parameter)»)
m4_define(«sg_with_signature», «sg_api()sg_result @name@_with(sg_drawn, sg_source)»)
m4_define(«sg_fill_signature», «sg_api()sg_result @name@_fill(sg_filled, size_t draws«»sg_rng_parameter)»)
