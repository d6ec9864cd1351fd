package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;
import java.util.List;

/** Crosses two routes of a {@link LeanPlan} over, or turns part of one round, as {@link TailSwap} does. */
final class LeanCrossing {
    private static final int NEIGHBOURS_TRIED = 10;

    private final LeanPlan plan;
    private final LeanLegs legs;
    private final Prices prices;
    private final Rng rng;
    private final boolean timed;
    private final boolean reversible;
    private final IntList one = new IntList();
    private final IntList other = new IntList();

    LeanCrossing(RoadData data, LeanPlan plan, Prices prices, Rng rng) {
        this.plan = plan;
        this.prices = prices;
        this.rng = rng;
        legs = plan.legs;
        timed = data.timed;
        reversible = !timed && data.rigs[0].costs().isSymmetric();
    }

    /** Makes one of the visit's neighbours follow it, if that looks to cost less than the limit. */
    boolean at(LeanNode visit, double limit) {
        int count = Math.min(visit.near.length, NEIGHBOURS_TRIED);
        for (int i = 0, rank = rng.below(Math.max(1, count)); i < count; i++, rank = rank + 1 == count ? 0 : rank + 1) {
            LeanNode target = visit.near[rank];
            if (target.route == visit.route) {
                if (reversible && turn(visit, target, limit)) {
                    return true;
                }
            } else if (target.route != plan.out
                    && (cross(visit, target.prev, limit - crossPrice(visit, target.prev))
                            || (reversible && join(visit, target, limit - change(visit, target, target, visit.next, target.next))))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Crosses the two routes over whose gaps that is cheapest for, if it costs less than the limit. With their strings
     * out, routes have the time and room for crossings that no step could make otherwise.
     */
    void among(List<LeanNode> cuts, double limit) {
        int first = -1;
        int second = -1;
        double least = limit;
        for (int i = 0; i < cuts.size(); i += 2) {
            for (int j = 0; j < i; j += 2) {
                LeanNode a = cuts.get(i);
                LeanNode b = cuts.get(j);
                double price = a.route == b.route || !(a.isVisit || b.isVisit) || !(a.next.isVisit || b.next.isVisit) ? least : crossPrice(a, b);
                if (price < least) {
                    least = price;
                    first = i;
                    second = j;
                }
            }
        }
        if (first >= 0 && cross(cuts.get(first), cuts.get(second), Double.MIN_VALUE)) {
            cuts.set(first + 1, cuts.get(first).next);
            cuts.set(second + 1, cuts.get(second).next);
        }
    }

    /** The change in cost when the legs after a and b are replaced by a to c and d to e. */
    private double change(LeanNode a, LeanNode b, LeanNode c, LeanNode d, LeanNode e) {
        return a.route.rate * ((long) legs.from(a, c) + legs.from(d, e) - a.leg - b.leg);
    }

    private double crossPrice(LeanNode a, LeanNode b) {
        return timed && !(reaches(a, b.next) && reaches(b, a.next)) ? Double.POSITIVE_INFINITY : change(a, b, b.next, b, a.next);
    }

    private boolean reaches(LeanNode from, LeanNode to) {
        long slack = to.late - from.early - from.service;
        return slack >= 0 && slack >= from.route.pace * legs.timeFrom(from, to, legs.from(from, to));
    }

    private boolean cross(LeanNode a, LeanNode b, double forOverload) {
        if (forOverload <= 0 || !bears(a.route, b.route, list(b.next, true, other) - list(a.next, true, one), forOverload)) {
            return false;
        }
        plan.continueWith(a, other);
        plan.continueWith(b, one);
        return true;
    }

    /** Joins the two heads, and the two tails. */
    private boolean join(LeanNode a, LeanNode b, double forOverload) {
        if (forOverload <= 0 || !bears(a.route, b.route, list(b, false, other) - list(a.next, true, one), forOverload)) {
            return false;
        }
        LeanRoute theirs = b.route;
        one.reverse();
        add(b.next, one);
        plan.continueWith(a, other);
        plan.continueWith(theirs.start, one);
        return true;
    }

    private boolean turn(LeanNode a, LeanNode b, double limit) {
        if (a.next == b || b.next == a || change(a, b, b, a.next, b.next) >= limit) {
            return false;
        }
        LeanNode node = a;
        while (node.isVisit && node != b) {
            node = node.next;
        }
        LeanNode first = node == b ? a : b;
        LeanNode last = node == b ? b : a;
        one.clear();
        for (node = last; node != first; node = node.prev) {
            one.add(node.id);
        }
        add(last.next, one);
        plan.continueWith(first, one);
        return true;
    }

    /** Whether one route can take this much load from another, which may be less than nothing. */
    private boolean bears(LeanRoute taker, LeanRoute giver, long moved, double forOverload) {
        long over = Fleet.overloadAdded(taker.room, moved) + Fleet.overloadAdded(giver.room, -moved);
        return plan.overload + over <= prices.mostOverload && over * prices.overloadPrice() < forOverload;
    }

    /** Lists the visits from a node to one end of its route, and returns their demand. */
    private static long list(LeanNode from, boolean onwards, IntList visits) {
        visits.clear();
        long demand = 0;
        for (LeanNode node = from; node.isVisit; node = onwards ? node.next : node.prev) {
            visits.add(node.id);
            demand += node.demand;
        }
        return demand;
    }

    private static void add(LeanNode from, IntList visits) {
        for (LeanNode node = from; node.isVisit; node = node.next) {
            visits.add(node.id);
        }
    }
}
