package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;

/** Ruin and recreate on a {@link LeanPlan}. No step changes which jobs are served, or a route's vehicle. */
final class LeanSteps {
    private static final double CROSS_CHANCE = 0.2;

    private final RoadData data;
    private final LeanPlan plan;
    private final Prices prices;
    private final Priorities priorities;
    private final Focus focus;
    private final Rng rng;
    private final LeanRuin ruin;
    private final LeanCrossing crossing;
    private final LeanInsertion insertion;
    private int overloaded;

    LeanSteps(RoadData data, LeanPlan plan, Prices prices, Priorities priorities, Focus focus, Rng rng) {
        this.data = data;
        this.plan = plan;
        this.prices = prices;
        this.priorities = priorities;
        this.focus = focus;
        this.rng = rng;
        ruin = new LeanRuin(data, plan, rng);
        crossing = new LeanCrossing(data, plan, prices, rng);
        insertion = new LeanInsertion(data, plan, rng);
    }

    /**
     * Changes a plan of this many visits, and returns by how much that made it worse; infinite if it gave up. The
     * change is then to be kept or undone.
     */
    double take(double allowance, int visits) {
        return step(seed(), allowance, visits, false);
    }

    /** A smaller step from a given visit, with no allowance. */
    double mend(int visit, int visits) {
        return step(plan.visit(visit), 0, visits, true);
    }

    private double step(LeanNode seed, double allowance, int visits, boolean small) {
        plan.beginStep();
        ruin.beginStep(small);
        double before = pricedCost() + plan.waiting;
        boolean done = seed.route != plan.out
                && ((rng.chance(CROSS_CHANCE) && crossing.at(seed, TailSwap.ALLOWANCE_SHARE * allowance))
                        || ruinAndRecreate(seed, allowance, before + allowance, visits));
        return done && plan.overload <= prices.mostOverload && plan.settle()
                ? pricedCost() + plan.waiting - before
                : Double.POSITIVE_INFINITY;
    }

    /** Waiting aside. */
    private double pricedCost() {
        return plan.cost + prices.overloadPrice() * plan.overload;
    }

    private LeanNode seed() {
        if (!focus.isTimeToMend(plan.overload > 0)) {
            return plan.visit(focus.nearby());
        }
        while (overloaded >= plan.fleet.size() || plan.fleet.route(overloaded).room >= 0) {
            overloaded = overloaded >= plan.fleet.size() ? 0 : overloaded + 1;
        }
        return plan.fleet.route(overloaded).anyVisit(rng);
    }

    private boolean ruinAndRecreate(LeanNode seed, double allowance, double ceiling, int visits) {
        Rig spare = seed.route.rig;

        ruin.around(rng.chance(Ruin.DROP_ROUTE_CHANCE) ? ruin.smallRoute(seed) : seed, visits);
        if (rng.chance(TailSwap.AMONG_CUTS_CHANCE)) {
            crossing.among(ruin.cuts, TailSwap.limitAmongCuts(allowance, prices.typicalChange));
        }
        IntList inHand = ruin.inHand;
        priorities.sort(inHand, rng);
        if (seed.route == plan.out && rng.chance(RoadWalk.newRouteChance(data))) {
            found(seed, spare);
        }
        double toCome = 0;
        for (int i = 0; data.wages && i < inHand.size(); i++) {
            toCome += plan.visit(inHand.get(i)).route == plan.out ? data.serviceCost[inHand.get(i)] : 0;
        }
        for (int i = 0; i < inHand.size(); i++) {
            LeanNode visit = plan.visit(inHand.get(i));
            if (visit.route == plan.out) {
                toCome -= data.wages ? data.serviceCost[visit.id] : 0;
                double limit = ceiling - pricedCost() - toCome + Recreate.ROUNDING_MARGIN * prices.typicalChange;
                if (limit < 0 || !insertion.place(visit, limit, ruin.cuts, spare, prices)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void found(LeanNode visit, Rig rig) {
        LeanRoute route = plan.fleet.standBy(rig);
        if (route != null) {
            plan.fleet.claim(route);
            plan.insert(visit, route.start);
        }
    }
}
