package dev.lading.voyages;

/**
 * The part of a cargo that goes by tramp.
 *
 * @param reason why own ships do not carry it, as a code such as {@code no_room}; empty if a plan's file does not say
 * @param message the same with its figures
 */
public record Charter(String cargo, double quantity, String reason, String message) {}
