package dev.lading.search;

import dev.lading.Options;
import dev.lading.Run;
import dev.lading.table.Names;
import java.util.function.LongSupplier;

/** What one run may spend, and the clock that it is measured on. It starts when it is made. */
public final class Budget {
    /** How long past its limit a run may go on for work without which there would be no proper plan. */
    private static final double GRACE_SECONDS = 0.35;

    private final Options options;
    private final LongSupplier nanoClock;
    private final long started;
    private final double limit;
    private double reserved;
    private boolean overdue;

    public Budget(Options options) {
        this(options, System::nanoTime);
    }

    public Budget(Options options, LongSupplier nanoClock) {
        this.options = options;
        this.nanoClock = nanoClock;
        started = nanoClock.getAsLong();
        limit = options.time()
                .map(time -> time.toSeconds() + time.toNanosPart() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    public Options options() {
        return options;
    }

    /** Ends the search this much before the limit, to leave time for making, checking and writing the plan. */
    public void reserve(double seconds) {
        reserved = seconds;
    }

    public double seconds() {
        return (nanoClock.getAsLong() - started) / 1e9;
    }

    /** When the search must end, in seconds from the start; infinite without a time limit. */
    double searchLimit() {
        return limit - reserved;
    }

    public boolean isSpent() {
        return overdue || options.cancelled() || seconds() >= searchLimit();
    }

    /** Whether even work that the plan needs must now be cut short. */
    public boolean isOverdue() {
        overdue = overdue || seconds() > limit + GRACE_SECONDS;
        return overdue;
    }

    /** Whether the last touches to a plan must end, to leave half the reserve for checking and writing it. */
    public boolean isClosing() {
        return overdue || seconds() > limit + GRACE_SECONDS - reserved / 2;
    }

    /** The reason for something that the run had no time for, among this many such. */
    public static String untried(int count, String noun) {
        return "the run's time was over before it was tried everywhere, with " + Names.counted(count, noun)
                + " to plan; allow more time";
    }

    public Run run(String method, long iterations) {
        return new Run(method, options.seed(), iterations, options.threads(), Math.rint(seconds() * 1000) / 1000);
    }
}
