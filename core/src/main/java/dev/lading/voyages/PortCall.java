package dev.lading.voyages;

/**
 * One operation of a {@link Voyage}. In a plan read from a file, a figure that the file does not state is NaN.
 *
 * @param start when the operation starts, after any waiting
 * @param load what is aboard on leaving
 */
public record PortCall(
        String cargo, Operation action, double quantity, double arrive, double start, double leave, double load) {}
