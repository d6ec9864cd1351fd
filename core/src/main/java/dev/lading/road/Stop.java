package dev.lading.road;

/**
 * One visit, break or reload of a {@link Route}.
 *
 * @param start when service starts, after any waiting
 * @param load what is aboard on leaving
 */
public record Stop(String order, Action action, double arrive, double start, double leave, double load) {}
