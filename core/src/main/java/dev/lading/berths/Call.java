package dev.lading.berths;

/**
 * A vessel's stay at a quay. Times are in the problem's time unit.
 *
 * @param position where its stretch of the quay begins
 */
public record Call(String vessel, String quay, double position, double start, double end) {}
