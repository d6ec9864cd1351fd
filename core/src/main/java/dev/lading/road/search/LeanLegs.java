package dev.lading.road.search;

import dev.lading.travel.Metric;
import dev.lading.travel.Plane;
import org.jspecify.annotations.Nullable;

/** The legs between the nodes of a {@link LeanPlan}, whose vehicles all measure them alike. */
final class LeanLegs {
    private final Metric costs;
    private final Metric times;
    private final @Nullable Plane plane;
    private final boolean alike;

    LeanLegs(RoadData data) {
        costs = data.rigs[0].costs();
        times = data.rigs[0].times();
        plane = costs.plane();
        alike = data.onlyMetric != null;
    }

    void locate(LeanNode node, int place) {
        node.place = place;
        node.x = plane == null ? 0 : plane.x(place);
        node.y = plane == null ? 0 : plane.y(place);
    }

    /** The cost steps from one node to another. */
    int from(LeanNode node, LeanNode to) {
        return plane != null ? plane.steps(node.x - to.x, node.y - to.y) : costs.from(node.place, to.place);
    }

    /** The same the other way round, which is faster when the first stays the same. */
    int into(LeanNode node, LeanNode from) {
        return plane != null ? plane.steps(node.x - from.x, node.y - from.y) : costs.into(node.place, from.place);
    }

    /** The time steps of a leg, given its cost steps. */
    int timeFrom(LeanNode node, LeanNode to, int leg) {
        return alike ? leg : times.from(node.place, to.place);
    }

    int timeInto(LeanNode node, LeanNode from, int leg) {
        return alike ? leg : times.into(node.place, from.place);
    }
}
