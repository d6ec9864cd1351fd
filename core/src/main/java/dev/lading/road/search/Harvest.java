package dev.lading.road.search;

import dev.lading.pareto.Archive;
import java.util.List;
import java.util.function.Supplier;

/** The archive of a front's search: cost against goal, among the plans that leave out the fewest mandatory jobs. */
final class Harvest {
    private final Archive<Draft> archive;
    private int missing = Integer.MAX_VALUE;

    Harvest(int capacity) {
        this(new Archive<>(capacity));
    }

    private Harvest(Archive<Draft> archive) {
        this.archive = archive;
    }

    Harvest copy() {
        Harvest copy = new Harvest(archive.copy());
        copy.missing = missing;
        return copy;
    }

    boolean offer(int leftOut, double cost, double goal, Supplier<Draft> draft) {
        if (leftOut < missing) {
            archive.clear();
            missing = leftOut;
        }
        return leftOut == missing && archive.offer(cost, goal, draft);
    }

    /** Takes what another has gathered, and says whether any of it stays. */
    boolean take(Harvest other) {
        boolean gained = false;
        for (Archive.Point<Draft> point : other.points()) {
            gained |= offer(other.missing, point.first(), point.second(), point::item);
        }
        return gained;
    }

    List<Archive.Point<Draft>> points() {
        return archive.points();
    }

    List<Draft> drafts() {
        return points().stream().map(Archive.Point::item).toList();
    }

    int missing() {
        return missing;
    }

    double leastCost() {
        return points().get(0).first();
    }

    double leastGoal() {
        return points().get(points().size() - 1).second();
    }

    /** What a unit of the goal costs between the ends. With a single point, a tenth of the cost buys all of the goal. */
    double slope() {
        Archive.Point<Draft> cheapest = points().get(0);
        double slope = points().size() > 1
                ? (points().get(points().size() - 1).first() - cheapest.first()) / (cheapest.second() - leastGoal())
                : cheapest.first() / 10 / cheapest.second();
        return slope > 0 && Double.isFinite(slope) ? (float) slope : 1;
    }
}
