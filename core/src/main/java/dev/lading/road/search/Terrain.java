package dev.lading.road.search;

import dev.lading.search.Budget;
import dev.lading.search.Rng;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** All that the walks of one task read, and none of them changes. */
final class Terrain {
    /** Under windows, changes are this much larger than the legs to near visits suggest. */
    private static final double TIMED_CHANGE = 1.6;

    private static final double DOCKED_CHANGE = 1.3;
    private static final double TIED_CHANGE = 3.2;

    final RoadData data;
    final double typicalChange;

    private final Neighbours neighbours;
    private final Priorities priorities;

    Terrain(RoadTask task, Budget budget) {
        data = new RoadData(task);
        neighbours = new Neighbours(data, budget);
        priorities = new Priorities(data);
        double leg = neighbours.typicalLeg()
                * (data.dock != null ? DOCKED_CHANGE : data.tied ? TIED_CHANGE : data.timed ? TIMED_CHANGE : 1);
        double fixed =
                Stream.of(data.rigs).mapToDouble(Rig::fixedCost).average().orElse(0);
        double balance = Stream.of(data.rigs)
                .mapToDouble(rig -> rig.balanceRate() * data.meanDemand())
                .average()
                .orElse(0);
        typicalChange = Math.max(1, Math.max(leg > 0 ? leg : fixed / 10, balance / 2));
    }

    RoadWalk walk(Rng rng) {
        return walk(List.of(), rng);
    }

    GearedWalk geared(List<BitSet> depotSets, Rng rng) {
        return new GearedWalk(walk(depotSets, rng), neighbours, priorities, rng);
    }

    /** The sets of depots are those to start from, the most promising first. */
    RoadWalk walk(List<BitSet> depotSets, Rng rng) {
        return new RoadWalk(data, neighbours, priorities, depotSets, typicalChange, rng);
    }
}
