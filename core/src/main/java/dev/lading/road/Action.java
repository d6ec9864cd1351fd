package dev.lading.road;

/** What is done at a {@link Stop}. Later releases may add constants. */
public enum Action {
    DELIVER,
    INSTALL,
    PICKUP
}
