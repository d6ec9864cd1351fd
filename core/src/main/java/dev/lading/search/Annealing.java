package dev.lading.search;

import dev.lading.Options;
import dev.lading.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The loop that all planners search with. Each thread anneals a plan of its own, and at fixed points of a cooling all go
 * on from the one that is ahead. Threads share nothing in between, so without a clock a run is repeatable.
 */
public final class Annealing<W extends Walk> {
    private static final int STAGES = (int) Tune.get("stages", 40);
    private static final double REPORT_SECONDS = 0.1;

    /** Past this many steps for each item, two coolings find more than one of twice the length. */
    private static final long LONGEST_COOLING = (long) Tune.get("longest", 20_000);

    private static final long FIRST_OPEN_COOLING = 500;
    private static final long SHORTEST_OPEN_COOLING = 10_000;

    /** Without a limit, the run ends when twice the steps gain less than this share. */
    private static final double WORTHWHILE_GAIN = 0.003;

    /** A target may be a printed figure, with three decimals. */
    private static final double TARGET_ROUNDING = 5e-4;

    private final Landscape landscape;
    private final Budget budget;
    private final Options options;
    private final List<Walker<W>> walkers = new ArrayList<>();
    private volatile boolean over;
    private double nextReport;

    /** The walk that holds the best plan, and the steps taken over all threads. */
    public record Outcome<W>(W walk, long steps) {}

    private Annealing(Function<Rng, W> walks, Landscape landscape, Budget budget) {
        this.landscape = landscape;
        this.budget = budget;
        this.options = budget.options();
        Rng seeds = new Rng(options.seed());
        for (int thread = 0; thread < options.threads(); thread++) {
            Rng rng = new Rng(seeds.nextLong());
            walkers.add(new Walker<>(walks.apply(rng), rng));
        }
    }

    public static <W extends Walk> Outcome<W> run(Function<Rng, W> walks, Landscape landscape, Budget budget) {
        return new Annealing<>(walks, landscape, budget).run();
    }

    private Outcome<W> run() {
        Walker<W> first = walkers.get(0);
        first.walk().construct(budget);
        first.keep();
        walkers.forEach(walker -> walker.follow(first));
        try (Crew crew = new Crew(walkers.size())) {
            if (options.iterations().isPresent()) {
                coolFor(options.iterations().getAsLong(), crew);
            } else if (options.time().isPresent()) {
                coolFor(Long.MAX_VALUE, crew);
            } else {
                coolWhileItPays(crew);
            }
        } finally {
            over = true;
        }
        report();
        W walk = best().walk();
        walk.journal().restoreBest();
        return new Outcome<>(walk, steps());
    }

    private void coolFor(long steps, Crew crew) {
        long longest = LONGEST_COOLING * Math.max(1, landscape.size());
        for (long left = steps / walkers.size(); left > 0 && !isOver(); ) {
            long length = left < 2 * longest ? left : longest;
            cool(length, crew);
            left -= length;
        }
        // The steps that do not divide among the threads.
        Walker<W> first = walkers.get(0);
        if (steps % walkers.size() > 0 && !isOver()) {
            first.startCooling();
            first.walkTo(1, new Cooling(budget, landscape, steps % walkers.size()), () -> true);
        }
    }

    private void coolWhileItPays(Crew crew) {
        long length = Math.max(SHORTEST_OPEN_COOLING, FIRST_OPEN_COOLING * landscape.size());
        cool(length, crew);
        for (boolean gained = true; gained && !isOver(); ) {
            int missing = best().bestMissing();
            long cost = best().bestCost();
            length *= 2;
            cool(length, crew);
            gained = best().bestMissing() < missing * (1 - WORTHWHILE_GAIN)
                    || best().bestCost() < cost * (1 - WORTHWHILE_GAIN);
        }
    }

    private void cool(long steps, Crew crew) {
        Cooling cooling = new Cooling(budget, landscape, steps);
        walkers.forEach(Walker::startCooling);
        for (int stage = 1; stage <= STAGES && !isOver(); stage++) {
            double goal = (double) stage / STAGES;
            crew.run(thread -> walkers.get(thread).walkTo(goal, cooling, () -> goesOn(thread)));
            Walker<W> leader = walkers.get(0);
            for (Walker<W> walker : walkers) {
                leader = walker.isAheadOf(leader) ? walker : leader;
            }
            for (Walker<W> walker : walkers) {
                walker.follow(leader);
            }
        }
    }

    /** Asked by each thread between batches of steps. */
    private boolean goesOn(int thread) {
        if (thread == 0 && budget.seconds() >= nextReport) {
            report();
            over |= Thread.currentThread().isInterrupted();
        }
        if (reachedTarget(walkers.get(thread))) {
            // Stopping the others in mid-stage would make the plan depend on their pace.
            if (options.iterations().isEmpty() && options.time().isPresent()) {
                over = true;
            }
            return false;
        }
        return !over && !options.cancelled();
    }

    private boolean isOver() {
        return over || landscape.size() == 0 || budget.isSpent() || reachedTarget(best());
    }

    private boolean reachedTarget(Walker<W> walker) {
        OptionalDouble target = options.stopAt();
        return target.isPresent()
                && walker.bestMissing() == 0
                && landscape.objective(walker.bestCost())
                        <= target.getAsDouble() + TARGET_ROUNDING + 3e-7 * Math.abs(target.getAsDouble());
    }

    /** Reads the other threads' figures while they run. They may be a moment old, and only the listener sees them. */
    private void report() {
        Walker<W> best = best();
        double seconds = budget.seconds();
        nextReport = seconds + REPORT_SECONDS;
        options.listener()
                .accept(new Progress(
                        Duration.ofNanos((long) (seconds * 1e9)),
                        steps(),
                        landscape.objective(best.bestCost()),
                        best.bestMissing() + landscape.hopeless()));
    }

    private Walker<W> best() {
        Walker<W> best = walkers.get(0);
        for (Walker<W> walker : walkers) {
            best = walker.hasBetterBestThan(best) ? walker : best;
        }
        return best;
    }

    private long steps() {
        return walkers.stream().mapToLong(Walker::steps).sum();
    }
}
