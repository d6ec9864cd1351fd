package dev.lading.search;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One thread of the annealing: it takes a walk's steps, keeps or undoes each, and remembers the best plan. */
final class Walker<W extends Walk<W>> {
    private static final int BATCH = 32;

    /** Quantiles of the exponential distribution: a look-up is cheaper than a logarithm for every step. */
    private static final double[] ALLOWANCES = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    // How far into a cooling.
    private static final double REMEMBER_FROM = 0.15;
    private static final double[] RECOMBINE_AT = {0.55, 0.93};

    /** For each of those, the fewest steps since the last that make it worth its time. The heat undoes much of the first. */
    private static final double[] FEWEST_STEPS_RECALLED = {1_000_000, 30_000};

    private final W walk;
    private final Journal journal;
    private final Rng rng;
    private int bestMissing = Integer.MAX_VALUE;
    private long bestCost;
    private boolean started;
    private boolean inPart;
    private long steps;
    private boolean remembering;
    private int recombinations;
    private long recombinedAt;
    private long stepsBeforeCooling;

    Walker(W walk, Rng rng) {
        this.walk = walk;
        this.journal = walk.journal();
        this.rng = rng;
    }

    W walk() {
        return walk;
    }

    void startCooling() {
        stepsBeforeCooling = steps;
        recombinations = 0;
    }

    /** Walks until the cooling has got this far, or the run is over. */
    void walkTo(double goal, Cooling cooling, BooleanSupplier goOn) {
        while (goOn.getAsBoolean()) {
            long taken = steps - stepsBeforeCooling;
            double progress = cooling.progress(taken);
            if (progress >= goal) {
                return;
            }
            walk.adapt(progress);
            recall(progress, () -> goOn.getAsBoolean() && cooling.progress(taken) < 1);
            double temperature = cooling.temperature(progress);
            for (long left = Math.min(BATCH, cooling.steps() - taken); left > 0; left--) {
                step(temperature);
            }
        }
    }

    /** A cooling that is too short to have met much is left alone. */
    private void recall(double progress, BooleanSupplier goOn) {

        remembering = progress > REMEMBER_FROM;
        if (recombinations < RECOMBINE_AT.length && progress > RECOMBINE_AT[recombinations] && walk.isValid()) {
            if (steps - recombinedAt > FEWEST_STEPS_RECALLED[recombinations++]) {
                recombinedAt = steps;
                walk.recombine(goOn);
                keep();
            }
        }
    }

    private void step(double temperature) {
        double allowance = temperature * ALLOWANCES[rng.below(ALLOWANCES.length)];
        int mark = journal.mark();
        steps++;
        if (walk.step(allowance) <= allowance) {
            if (remembering) {
                walk.remember();
            }
            keep();
        } else {
            journal.rollback(mark);
        }
    }

    /** Makes the present plan final, and remembers it if it is the best. */
    void keep() {
        started = true;
        if (inPart && walk.isValid()) {
            journal.commitAsBest();
        } else if (walk.isValid() && beats(walk.missing(), walk.cost(), bestMissing, bestCost)) {
            bestMissing = walk.missing();
            bestCost = walk.cost();
            journal.commitAsBest();
        } else {
            journal.commit();
        }
    }

    /** Walks a stage on one part of a plan, and ends at the last valid state: in a part, that is what the journal keeps. */
    void walkPart(W whole, int part, Consumer<Walker<W>> stage) {
        inPart = true;
        walk.takePart(whole, part);
        keep();
        stage.accept(this);
        journal.restoreBest();
        walk.leavePart();
    }

    /** Goes on from another walker's present plan. */
    void follow(Walker<W> other) {
        if (other != this) {
            journal.copyFrom(other.journal);
            keep();
        }
    }

    private static boolean beats(int missing, long cost, int otherMissing, long otherCost) {
        return missing < otherMissing || (missing == otherMissing && cost < otherCost);
    }

    boolean hasBetterBestThan(Walker<W> other) {
        return beats(bestMissing, bestCost, other.bestMissing, other.bestCost);
    }

    boolean isAheadOf(Walker<W> other) {
        return walk.missing() != other.walk.missing()
                ? walk.missing() < other.walk.missing()
                : walk.pricedCost() < other.walk.pricedCost();
    }

    boolean hasBest() {
        return bestMissing < Integer.MAX_VALUE;
    }

    /** What its best plan leaves out or, if it has yet to find a valid one, what its present plan does. */
    int promisedMissing() {
        return hasBest() || !started ? bestMissing : walk.missing();
    }

    /** The cost of its best plan, or of its present one with the price of what that breaks, if that is less. */
    double promisedCost() {
        return hasBest() && walk.missing() > bestMissing
                ? (double) bestCost
                : Math.min(hasBest() ? (double) bestCost : Double.POSITIVE_INFINITY, walk.pricedCost());
    }

    int bestMissing() {
        return bestMissing;
    }

    long bestCost() {
        return bestCost;
    }

    long steps() {
        return steps;
    }
}
