package dev.lading.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that a constraint solver knows as a whole, and that takes many rows of a linear program. */
public sealed interface Structure {
    /** A way from one node to another. From a node to itself, it leaves the node out. */
    record Arc(int from, int to, Flag flag) {}

    /**
     * Something that, if present, lasts for this length from its start.
     *
     * @param end when it is over, if it may last longer; it has the same ticks as the start
     */
    record Span(
            Flag present,
            Variable start,
            double length,
            @Nullable Variable end) {
        Linear finish() {
            return end == null ? start.plus(length) : end;
        }
    }

    /**
     * The chosen arcs form tours through node 0 that meet nowhere else. The model must itself say that one arc enters and
     * one leaves each other node.
     */
    record Tours(int nodes, List<Arc> arcs) implements Structure {}

    /** No two of the rectangles overlap. */
    record Rectangles(List<Span> across, List<Span> along) implements Structure {}

    /** The spans that are under way at any moment need no more than the capacity.  */
    record Sharing(List<Span> spans, List<Double> needs, double capacity) implements Structure {}
}
