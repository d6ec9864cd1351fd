package dev.lading.road.search;

/** The terms on which one step puts visits back. The walk varies them from step to step. */
final class Terms {
    /** How the vehicle for a new route is chosen. */
    enum Choice {
        /** The cheapest for the one visit. */
        CHEAPEST,
        /** The cheapest for each unit of capacity, since the route will fill up. */
        ROOMY,
        ANY
    }

    /** The cost of a unit of load over capacity; infinite where it is forbidden. */
    double overloadPrice;

    /** The most load over capacity that the whole plan may have. */
long mostOverload;

/** The cost of a leg that does not exist, which a later visit may bridge; infinite where it is forbidden. */
    double gapPrice;

    /** The chance that a position is overlooked. */
    double blink;

    /** The share of a wait for the other visit of a job that is expected to cost wages. */
    double waitShare;

    /**
     * The share of a visit's service and detour that is taken to lengthen the paid day before a closer look. At 1 the
     * sieve turns down more, but also positions where the visit would fill a wait.
     */
    long sievedWork;

    

    /** Whether to try every position, and not only those beside neighbours. */
    boolean everywhere;

    /** The chance of trying every position for a visit that fits nowhere near. */
    double fallback;

    Choice choice = Choice.CHEAPEST;

    /** A depot that gets no new route, or {@link RoadData#NONE}. */
    int closedDepot;

    /** Terms on which each visit goes to the best position that keeps every rule. */
    void strict() {
        overloadPrice = Double.POSITIVE_INFINITY;
        gapPrice = Double.POSITIVE_INFINITY;
        blink = 0;
        sievedWork = 0;
        
        waitShare = 1;
        everywhere = true;
        fallback = 0;
        choice = Choice.CHEAPEST;
        closedDepot = RoadData.NONE;
    }
}
