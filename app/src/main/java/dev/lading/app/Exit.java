package dev.lading.app;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;

    /** A partial plan, no plan, or a failed check. */
    static final int INCOMPLETE = 1;

    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 70;

    private Exit() {}
}
