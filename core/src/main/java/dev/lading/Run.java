package dev.lading;

/**
 * How a plan was made.
 *
 * @param iterations the number of search steps, over all threads
 */
public record Run(String method, long seed, long iterations, int threads, double seconds) {}
