#include "contenders.h"

#include <algorithm>

namespace {

struct Engine {
    using result_type = uint64_t;
    Generator *generator;

    static constexpr uint64_t min() {
        return 0;
    }
    static constexpr uint64_t max() {
        return UINT64_MAX;
    }
    uint64_t operator()() const {
        return next_word(generator);
    }
};

} // namespace

DEFINE_CONTENDER(standard_peer, Generator, std::shuffle(array, array + LENGTH, Engine{&state}))
