package dev.lading;

import java.util.List;
import java.util.Optional;

/**
 * How a plan differs from the one that it was replanned from. Items are orders, cargoes or vessels.
 *
 * @param now what had happened by then was to stay
 * @param price what the search reckoned for each move; it is no part of the plan's cost
 * @param kept how many items are where they were
 * @param added the items that the earlier plan did not serve
 * @param dropped those that only the earlier plan served
 * @param brokenLocks what was to stay, and could not
 */
public record Changes(
        Optional<String> now,
        double price,
        int kept,
        List<Move> moved,
        List<String> added,
        List<String> dropped,
        List<BrokenLock> brokenLocks) {
    public Changes {
        moved = List.copyOf(moved);
        added = List.copyOf(added);
        dropped = List.copyOf(dropped);
        brokenLocks = List.copyOf(brokenLocks);
    }

    /** An item that has another vehicle, ship or berth, each in words. */
    public record Move(String id, String from, String to) {}

    /** An item that was to stay, and in words what held it and what became of it. */
    public record BrokenLock(String id, String message) {}
}
