package dev.lading.road.search;

import dev.lading.search.Rng;

/** The first half of a step. Mostly it removes strings, and now and then it first changes something larger. */
final class Ruin {
    private static final double DEPOT_CHANGES_PER_ROUTE = 0.2;
    private static final double TAIL_SWAP_CHANCE = 0.4;
    private static final double DROP_ROUTE_CHANCE = 0.03;
    private static final double OTHER_VEHICLE_CHANCE = 0.1;

    /** How often a larger change is the whole step, with no strings removed after it. */
    private static final double ALONE_CHANCE = 0.7;

    /** The share of a tail swap's overload that is counted if a removal follows, which may mend it. */
    private static final double MENDABLE_OVERLOAD = 0.3;

    private static final int FEWEST_FOR_NEW_ROUTE = 10;
    private static final int MOST_FOR_NEW_ROUTE = 40;

    /** No step that takes more jobs in hand would be kept, and it would hold up the clock. */
    private static final int MOST_IN_HAND = 500;

    private final RoadData data;
    private final Tours tours;
    private final Backlog backlog;
    private final Terms terms;
    private final Refit refit;
    private final double typicalChange;
    private final Rng rng;
    private final StringRemoval removal;
    private final TailSwap tailSwap;
    private final DepotChange depotChange;

    Ruin(
            RoadData data,
            Tours tours,
            Neighbours neighbours,
            Backlog backlog,
            Terms terms,
            Refit refit,
            double typicalChange,
            Rng rng) {
        this.data = data;
        this.tours = tours;
        this.backlog = backlog;
        this.terms = terms;
        this.refit = refit;
        this.typicalChange = typicalChange;
        this.rng = rng;
        removal = new StringRemoval(data, tours, neighbours, backlog, rng);
        tailSwap = new TailSwap(data, tours, neighbours, rng);
        depotChange = new DepotChange(data, tours, terms, refit, removal, rng);
    }

    /**
     * Takes jobs near a visit in hand. False means that the step is lost.
     *
     * @param forNewRoute whether to take the visit's own job, and more of those left out around it
     */
    boolean around(int seed, boolean forNewRoute, double allowance) {
        boolean alone = !forNewRoute && rng.chance(ALONE_CHANCE);
        if (changeDepots() || swapTails(seed, alone, allowance)) {
            boolean sound = tours.refresh() && backlog.inHand.size() <= MOST_IN_HAND;
            if (!sound || alone) {
                return sound;
            }
        }
        removal.around(tours.active.size() > 0 && rng.chance(DROP_ROUTE_CHANCE) ? removal.smallRoute(seed) : seed);
        if (forNewRoute) {
            backlog.take(data.job(seed));
            removal.leftOutAround(seed, FEWEST_FOR_NEW_ROUTE + rng.below(MOST_FOR_NEW_ROUTE - FEWEST_FOR_NEW_ROUTE));
        }
        tours.noteCuts();
        if (!tours.refresh()) {
            return false;
        }
        if (data.mixedFleet
                && tours.touched.size() > 0
                && tours.size(tours.touched.get(0)) > 0
                && rng.chance(OTHER_VEHICLE_CHANCE)) {
            refit.takeAny(tours.touched.get(0));
        }
        return true;
    }

    private boolean changeDepots() {
        boolean due = data.depotCosts
                && data.depots > 1
                && rng.chance(DEPOT_CHANGES_PER_ROUTE / Math.max(4, tours.active.size()));
        if (due) {
            depotChange.apply();
        }
        return due;
    }

    private boolean swapTails(int seed, boolean alone, double allowance) {
        return rng.chance(TAIL_SWAP_CHANCE)
                && tailSwap.at(
                        seed,
                        allowance + (alone ? 0 : typicalChange),
                        terms.overloadPrice * (alone ? 1 : MENDABLE_OVERLOAD));
    }
}
