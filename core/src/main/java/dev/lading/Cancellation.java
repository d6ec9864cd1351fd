package dev.lading;

/** Stops a run from any thread. The run then returns its best plan so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
