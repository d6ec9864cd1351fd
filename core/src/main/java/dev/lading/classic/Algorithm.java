package dev.lading.classic;

import java.util.function.Consumer;

/** The metaheuristics. Each can work on any encoding. */
public enum Algorithm {
    GENETIC(trial -> Genetic.run(trial, best -> best)),
    GENETIC_WITH_NEIGHBOURHOODS(trial -> Genetic.run(trial, best -> Neighbourhoods.improve(trial, best))),
    NEIGHBOURHOODS(Neighbourhoods::run),
    ANNEALING(PopulationAnnealing::run),
    BEES(BeeColony::run),
    WEIGHTED_ANNEALING(WeightedAnnealing::run),
    SORTING_GENETIC(SortingGenetic::run),
    SWARM(Swarm::run),
    /** Only starts, for an encoding that is itself a heuristic. */
    SAMPLING(Trial::population);

    @SuppressWarnings("ImmutableEnumChecker") // none has state
    private final Consumer<Trial> body;

    Algorithm(Consumer<Trial> body) {
        this.body = body;
    }

    void run(Trial trial) {
        body.accept(trial);
    }
}
