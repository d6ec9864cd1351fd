package dev.lading.classic;

import dev.lading.search.Rng;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Simulated annealing of a whole population, with linear cooling. */
public final class PopulationAnnealing {
    public static final Setting HOT = Setting.positive("hot", 1000, "The first temperature.");
    public static final Setting COLD = Setting.positive("cold", 0.1, "The last temperature.");
    public static final Setting NEIGHBOURS =
            Setting.count("neighbours", 5, 1, "How many are tried from a solution at each temperature.");

    /** The first three cannot change how many items are selected. */
    private static final List<Move> MOVES = List.of(Move.SWAP, Move.REVERSION, Move.INSERTION, Move.FLIP);

    private PopulationAnnealing() {}

    static void run(Trial trial) {
        Settings settings = trial.settings();
        List<Individual> population = trial.population();
        trial.generations(progress -> {
            double temperature = settings.get(HOT) + progress * (settings.get(COLD) - settings.get(HOT));
            population.replaceAll(current -> {
                Individual next = Stream.generate(() -> Move.any(MOVES, current, trial))
                        .limit(settings.whole(NEIGHBOURS))
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
                return accepts(
                                current.score(),
                                next.score(),
                                next.fitness() - current.fitness(),
                                temperature,
                                trial.rng())
                        ? next
                        : current;
            });
        });
    }

    /** Metropolis's rule, among solutions that leave out as many mandatory items. */
    static boolean accepts(Score current, Score next, double worse, double temperature, Rng rng) {
        return next.missing() != current.missing()
                ? next.missing() < current.missing()
                : worse <= 0 || rng.chance(StrictMath.exp(-worse / temperature));
    }
}
