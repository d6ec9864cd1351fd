package dev.lading.road;

/** What is done at a {@link Stop}. Later releases may add constants. */
public enum Action {
    DELIVER,
    INSTALL,
    PICKUP,
    /** The driver rests. */
    BREAK,
    /** The vehicle calls at its depot, for the goods of its next trip. */
    RELOAD;

    /** Whether it is done for an order. Any other stop has an empty id in place of one. */
    public boolean isVisit() {
        return this != BREAK && this != RELOAD;
    }
}
