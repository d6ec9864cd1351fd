package dev.lading;

/**
 * Something that a plan leaves out.
 *
 * @param id its id in the problem
 * @param reason a code that programs can rely on, such as {@code capacity}
 * @param message the limit that was met, with its figures
 */
public record Omission(String id, String reason, String message) {}
