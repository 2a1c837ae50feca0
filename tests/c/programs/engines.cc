// Usage: engines ENGINE | words | every_pair | temporary. Prints draws from an engine of C++, or
// the values of mt19937_64; or checks that an awkward range gives every word equally often, or that
// a temporary engine shuffles as a named one does.
#include "deck.h"
#include "narrow.h"

#include <algorithm>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

namespace {

const int DRAWS = 20000;

// The least range that is no power of two. It has no result_type, which C++20 does not require.
struct Three {
    std::mt19937 source;
    static unsigned char min() {
        return 7;
    }
    static unsigned char max() {
        return 9;
    }
    unsigned char operator()() {
        return static_cast<unsigned char>(std::uniform_int_distribution<int>(7, 9)(source));
    }
};

// Gives two listed values of the 600 from 3, and then the least one.
struct Listed {
    using result_type = unsigned;
    unsigned values[2], used;
    static result_type min() {
        return 3;
    }
    static result_type max() {
        return 602;
    }
    result_type operator()() {
        return used++ < 2 ? values[used - 1] : min();
    }
};

template <class Engine> int print_draws() {
    Engine engine{}; // NOLINT(cert-msc32-c,cert-msc51-cpp): a test must be seeded
    for (int draw = 0; draw < DRAWS; draw++) {
        deck_index cards[DECK_N];
        for (deck_index i = 0; i < DECK_N; i++)
            cards[i] = i;
        deck_with_engine(cards, engine);
        for (int i = 0; i < DECK_N; i++)
            std::printf("%d%c", cards[i], i + 1 < DECK_N ? ' ' : '\n');
    }
    return 0;
}

int print_words() {
    std::mt19937_64 engine; // NOLINT(cert-msc32-c,cert-msc51-cpp)
    for (int i = 0; i < 3 * DRAWS; i++)
        std::printf("%llx\n", static_cast<unsigned long long>(engine()));
    return 0;
}

int count_every_pair() {
    std::vector<unsigned> counts(1 << 16);
    for (unsigned first = Listed::min(); first <= Listed::max(); first++)
        for (unsigned second = Listed::min(); second <= Listed::max(); second++) {
            Listed engine = {{first, second}, 0};
            const narrow_word word = narrow_engine_word_<Listed>(&engine);
            counts[word] += engine.used == 2;
        }
    return counts != std::vector<unsigned>(1 << 16, 4);
}

int compare_temporary() {
    deck_index named[DECK_N], temporary[DECK_N];
    for (deck_index i = 0; i < DECK_N; i++)
        named[i] = temporary[i] = i;
    std::mt19937 engine(7); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    deck_with_engine(named, engine);
    deck_with_engine(temporary, std::mt19937(7)); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    return !std::equal(named, named + DECK_N, temporary);
}

} // namespace

int main(int argc, char **argv) {
    const std::string task = argc > 1 ? argv[1] : "";
    return task == "minstd_rand"  ? print_draws<std::minstd_rand>()
           : task == "mt19937"    ? print_draws<std::mt19937>()
           : task == "mt19937_64" ? print_draws<std::mt19937_64>()
           : task == "ranlux24"   ? print_draws<std::ranlux24>()
           : task == "three"      ? print_draws<Three>()
           : task == "words"      ? print_words()
           : task == "every_pair" ? count_every_pair()
           : task == "temporary"  ? compare_temporary()
                                  : 2;
}
