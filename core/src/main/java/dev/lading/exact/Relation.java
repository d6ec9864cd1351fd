package dev.lading.exact;

import java.util.List;

/** A sum that is at least 0 or, for an equation, just 0. */
public record Relation(Sum sum, boolean equation) {
    /** The sums that are each at least 0. */
    List<Sum> sides() {
        return equation ? List.of(sum, sum.times(-1)) : List.of(sum);
    }
}
