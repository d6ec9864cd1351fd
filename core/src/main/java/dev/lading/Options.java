package dev.lading;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a planner. Immutable: each {@code with} method returns a copy. */
public final class Options {
    private static final int MOST_THREADS = 256;

    private @Nullable Duration time;
    private OptionalLong iterations = OptionalLong.empty();
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private String method = "auto";
    private @Nullable String objective;
    private OptionalDouble stopAt = OptionalDouble.empty();
    private Consumer<Progress> listener = progress -> {};
    private @Nullable Cancellation cancellation;

    private Options() {}

    /** All cores, seed 1, and a run that ends when it stops improving. */
    public static Options defaults() {
        return new Options();
    }

    /** Limits the whole call, from preparing the search to the audited plan. */
    public Options withTime(Duration time) {
        require(!time.isNegative(), "time", "must not be negative");
        return copy(next -> next.time = time);
    }

    /** Limits the search steps over all threads. The same seed, iterations and threads give the same plan. */
    public Options withIterations(long iterations) {
        require(iterations >= 0, "iterations", iterations + " is negative; give 0 or more");
        return copy(next -> next.iterations = OptionalLong.of(iterations));
    }

    public Options withThreads(int threads) {
        require(threads >= 1 && threads <= MOST_THREADS, "threads", threads + " is not from 1 to " + MOST_THREADS);
        return copy(next -> next.threads = threads);
    }

    public Options withSeed(long seed) {
        return copy(next -> next.seed = seed);
    }

    /** {@code auto}, or one of the planner's own methods, such as {@code search}. */
    public Options withMethod(String method) {
        return copy(next -> next.method = method);
    }

    /** The objective to optimise, in place of the planner's first. */
    public Options withObjective(String objective) {
        return copy(next -> next.objective = objective);
    }

    /** Ends the run as soon as a complete plan reaches this value of the objective. */
    public Options withStopAt(double value) {
        require(Double.isFinite(value), "stop-at", value + " is not a finite number");
        return copy(next -> next.stopAt = OptionalDouble.of(value));
    }

    /** The listener is called on the thread that called {@code solve}, about ten times a second. */
    public Options withProgress(Consumer<Progress> listener) {
        return copy(next -> next.listener = listener);
    }

    public Options withCancellation(Cancellation cancellation) {
        return copy(next -> next.cancellation = cancellation);
    }

    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    public OptionalLong iterations() {
        return iterations;
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public String method() {
        return method;
    }

    public Optional<String> objective() {
        return Optional.ofNullable(objective);
    }

    public OptionalDouble stopAt() {
        return stopAt;
    }

    @Internal
    public Consumer<Progress> listener() {
        return listener;
    }

    @Internal
    public boolean cancelled() {
        return cancellation != null && cancellation.isCancelled();
    }

    private Options copy(Consumer<Options> change) {
        Options next = new Options();
        next.time = time;
        next.iterations = iterations;
        next.threads = threads;
        next.seed = seed;
        next.method = method;
        next.objective = objective;
        next.stopAt = stopAt;
        next.listener = listener;
        next.cancellation = cancellation;
        change.accept(next);
        return next;
    }

    private static void require(boolean holds, String option, String text) {
        if (!holds) {
            throw new InputException(option, text);
        }
    }
}
