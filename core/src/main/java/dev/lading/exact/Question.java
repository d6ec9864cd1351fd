package dev.lading.exact;

import java.util.List;

/**
 * What a solver is asked: the least of a sum, under rules beyond its model's.
 *
 * @param cutoff only what comes to no more than this is of interest
 */
public record Question(Sum objective, List<Relation> rules, double cutoff) {}
