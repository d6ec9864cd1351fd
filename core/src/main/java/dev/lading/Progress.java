package dev.lading;

import java.time.Duration;

/**
 * The state of a run in progress.
 *
 * @param best the search's own value of the objective for its best plan so far
 * @param leftOut how many mandatory items that plan leaves out
 */
public record Progress(Duration elapsed, long iterations, double best, int leftOut) {}
