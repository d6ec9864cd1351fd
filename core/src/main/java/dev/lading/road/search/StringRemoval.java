package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.IntSet;
import dev.lading.search.Rng;
import dev.lading.search.Tune;

/**
 * Takes strings of consecutive visits out of routes that pass near one visit, which leaves slack in both space and load
 * (Christiaens and Vanden Berghe, 2020). Jobs nearby that are left out are taken in hand with them.
 */
final class StringRemoval {
    private static final double MEAN_REMOVED = Tune.get("removed", 10);
    private static final double LONGEST_STRING = Tune.get("string", 10);
    private static final double SPLIT_CHANCE = Tune.get("split", 0.5);
    private static final double SPARED_GROWTH = Tune.get("spared", 0.9);
    private static final int MOST_LEFT_OUT = (int) Tune.get("leftout", 10);

    private final RoadData data;
    private final Tours tours;
    private final Neighbours neighbours;
    private final Backlog backlog;
    private final Rng rng;
    private final IntSet ruined;
    private final IntList string = new IntList();

    StringRemoval(RoadData data, Tours tours, Neighbours neighbours, Backlog backlog, Rng rng) {
        this.data = data;
        this.tours = tours;
        this.neighbours = neighbours;
        this.backlog = backlog;
        this.rng = rng;
        ruined = new IntSet(data.routes);
    }

    void around(int seed) {
        int served = data.visits - backlog.missing.size();
        double longest = Math.min(LONGEST_STRING, Math.max(1.0, (double) served / Math.max(1, tours.active.size())));
        int strings = 1 + (int) (rng.fraction() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        int leftOut = 1 + rng.below(MOST_LEFT_OUT);
        int[] near = neighbours.of(seed);
        ruined.clear();
        for (int rank = -1; rank < near.length && ruined.size() < strings; rank++) {
            int visit = rank < 0 ? seed : near[rank];
            int route = tours.route(visit);
            if (route != Tours.OUT) {
                if (ruined.add(route)) {
                    removeString(visit, route, longest);
                }
            } else if (!backlog.isInHand(data.job(visit)) && leftOut-- > 0) {
                backlog.take(data.job(visit));
            }
        }
    }

    /** Takes a string through the visit, perhaps sparing a run in its middle. */
    private void removeString(int visit, int route, double longest) {
        int size = tours.size(route);
        int length = Math.min(size, 1 + (int) (rng.fraction() * Math.min(size, longest)));
        int spared = 0;
        if (length > 1 && length < size && rng.chance(SPLIT_CHANCE)) {
            do {
                spared++;
            } while (length + spared < size && rng.chance(SPARED_GROWTH));
        }
        int node = firstOfWindow(visit, length + spared);
        int sparedFrom = spared == 0 ? length : 1 + rng.below(length - 1);
        string.clear();
        for (int i = 0; i < length + spared; i++, node = tours.next(node)) {
            if (i < sparedFrom || i >= sparedFrom + spared) {
                string.add(node);
            }
        }
        for (int i = 0; i < string.size(); i++) {
            backlog.take(data.job(string.get(i)));
        }
    }

    /** The first visit of a random run of this length that holds the given one. */
    private int firstOfWindow(int visit, int length) {
        int first = visit;
        int covered = 1;
        for (int back = rng.below(length); back > 0 && tours.isVisit(tours.prev(first)); back--, covered++) {
            first = tours.prev(first);
        }
        for (int last = visit; covered < length && tours.isVisit(tours.next(last)); covered++) {
            last = tours.next(last);
        }
        for (; covered < length; covered++) {
            first = tours.prev(first);
        }
        return first;
    }

    /** Takes every job of a route. */
    void wholeRoute(int route) {
        while (tours.size(route) > 0) {
            backlog.take(data.job(tours.next(tours.start(route))));
        }
    }

    /** Takes the jobs near a visit that are left out, to give a new route enough to do. */
    void leftOutAround(int seed, int most) {
        int[] near = neighbours.of(seed);
        for (int rank = 0; rank < near.length && backlog.inHand.size() < most; rank++) {
            if (tours.route(near[rank]) == Tours.OUT) {
                backlog.take(data.job(near[rank]));
            }
        }
    }
}
