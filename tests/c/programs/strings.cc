// Shuffles objects that cannot be moved as bytes: each points into itself.
#include <cstdio>

struct anchored {
    anchored *self;
    anchored() : self(this) {
    }
    anchored(const anchored &) : self(this) {
    }
    anchored &operator=(const anchored &other) {
        if (this != &other)
            self = this;
        return *this;
    }
};

#include <string>

#include "anchors.h"
#include "deck.h"

int main() {
    anchored objects[ANCHORS_N];
    anchors_rng other;
    anchors_seed(&other, 1);
    anchors(objects, &other);
    for (const anchored &object : objects)
        if (object.self != &object)
            return 1;

    std::string names[DECK_N];
    for (int i = 0; i < DECK_N; i++)
        names[i] = std::to_string(i);
    deck_rng rng;
    deck_seed(&rng, 3);
    deck(names, &rng);
    for (int i = 0; i < DECK_N; i++)
        std::printf("%s%c", names[i].c_str(), i + 1 < DECK_N ? ' ' : '\n');
}
