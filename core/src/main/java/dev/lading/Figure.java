package dev.lading;

/** A named number of a plan: an objective, or one item of its cost. */
public record Figure(String name, double value) {}
