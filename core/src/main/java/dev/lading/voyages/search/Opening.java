package dev.lading.voyages.search;

import dev.lading.voyages.Ship;

/** The best that a plan's ships could still do for a cargo that they do not carry in full. */
public sealed interface Opening {
    /** A ship could take this much, but would add more than the tramp asks. */
    record Dearer(Ship ship, double quantity, double added) implements Opening {}

    /** Ships have the time, but room for only this much. */
    record Cramped(double room) implements Opening {}

    /** No ship has the time. */
    record Busy() implements Opening {}

    /** The run had no time to find out. */
    record Untried() implements Opening {}
}
