/* With "words", prints the first words of std::mt19937_64. Otherwise prints the order that
 * out/any.h gives each length from those words, and then from other engines. It fails unless every
 * kind of container gets the same order. */
#include "any.h"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <memory>
#include <random>
#include <string>
#include <vector>

/* NOLINTBEGIN(cert-msc32-c,cert-msc51-cpp): the default seeds are wanted */
namespace {

/* Only its own swap can move it. */
struct Pinned {
    size_t value = 0;
    Pinned() = default;
    Pinned(const Pinned &) = delete;
    friend void swap(Pinned &first, Pinned &second) {
        std::swap(first.value, second.value);
    }
};

void require(bool holds) {
    if (!holds)
        std::abort();
}

template <class Engine> void print_order(size_t n) {
    std::vector<size_t> numbers(n), backwards(n);
    std::deque<std::string> texts(n);
    std::vector<bool> flags(n);
    std::vector<std::unique_ptr<size_t>> owners(n);
    std::vector<Pinned> pinned(n);
    std::vector<any_element> own(n);
    std::unique_ptr<size_t[][2]> pairs(new size_t[n + 1][2]);
    for (size_t i = 0; i < n; i++) {
        numbers[i] = backwards[n - 1 - i] = pinned[i].value = pairs[i][0] = pairs[i][1] = i;
        texts[i] = std::string(30, '.') + std::to_string(i);
        flags[i] = i % 3 == 0;
        owners[i].reset(new size_t(i));
        own[i] = static_cast<any_element>(i);
    }
    Engine named;
    require(any_with_engine(numbers.begin(), numbers.end(), named));
    any_with_engine(backwards.rbegin(), backwards.rend(), Engine());
    any_with_engine(texts.begin(), texts.end(), Engine());
    any_with_engine(flags.begin(), flags.end(), Engine());
    any_with_engine(owners.begin(), owners.end(), Engine());
    any_with_engine(pinned.begin(), pinned.end(), Engine());
    any_with_engine(own.data(), own.data() + n, Engine());
    any_with_engine(pairs.get(), pairs.get() + n, Engine());
    require((named == Engine()) == (n < 2));
    for (size_t i = 0; i < n; i++) {
        const size_t from = numbers[i];
        require(backwards[n - 1 - i] == from && texts[i].substr(30) == std::to_string(from) &&
                flags[i] == (from % 3 == 0) && *owners[i] == from && pinned[i].value == from &&
                own[i] == from && pairs[i][0] == from && pairs[i][1] == from);
        std::printf(i ? " %zu" : "%zu", from);
    }
    std::puts("");
}

template <class Engine> void print_orders() {
    for (size_t n : {0u, 1u, 2u, 5u, 16u, 17u, 52u, 1000u})
        print_order<Engine>(n);
}

} // namespace

int main(int argc, char **) {
    if (argc > 1) {
        std::mt19937_64 engine;
        for (int i = 0; i < 400; i++)
            std::printf("%llx\n", static_cast<unsigned long long>(engine()));
        return 0;
    }
    print_orders<std::mt19937_64>();
    print_orders<std::mt19937>();
    print_orders<std::minstd_rand>();
}
/* NOLINTEND(cert-msc32-c,cert-msc51-cpp) */
