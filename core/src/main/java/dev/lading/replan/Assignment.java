package dev.lading.replan;

/**
 * One thing that a plan does for an item, in terms that all planners share.
 *
 * @param part tells the item's assignments apart, as a delivery from its installation
 * @param carrier what a lock calls its route, ship or quay
 * @param owner another name that a lock may use, which several carriers may share
 * @param slot where it is, in words; it has moved if these differ
 * @param bound from when on it cannot move
 * @param start infinite if it has no time of its own
 */
public record Assignment(
        String item, String part, String carrier, String owner, String slot, double bound, double start) {}
