package dev.lading.exact;

/**
 * What a solver found out.
 *
 * @param bound no plan that keeps the rules comes to less
 * @param overwhelmed whether it gave up because the problem does not suit it
 */
public record Answer(double bound, boolean overwhelmed) {}
