package dev.lading.classic;

import dev.lading.search.Rng;

/** Draws by weight. */
final class Roulette {
    private Roulette() {}

    static int spin(double[] weights, Rng rng) {
        double left = 0;
        for (double weight : weights) {
            left += weight;
        }
        left *= rng.fraction();
        int at = 0;
        while (at < weights.length - 1 && left >= weights[at]) {
            left -= weights[at++];
        }
        return at;
    }
}
