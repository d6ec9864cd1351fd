package dev.lading.road.search;

import dev.lading.search.Rng;
import dev.lading.search.Shortlist;
import dev.lading.search.Tune;
import dev.lading.travel.Metric;

/**
 * Finds and prices the positions for one visit, each in constant time. A position is the node that the visit would
 * follow, or {@code ~rig} for a new route.
 */
final class Insertion {
    private static final int NEIGHBOURS_TRIED = (int) Tune.get("near", 20);
    private static final int OTHER_ENDS = (int) Tune.get("ends", 0);
    private static final int MOST_ENDS = 6;

    private final RoadData data;
    private final Tours tours;
    private final Neighbours neighbours;
    private final Terms terms;
    private final Rng rng;
    private final Shortlist found;
    private final boolean surcharged;

    private int visit;
    private int place;
    private long demand;

    // The window at the position that was last checked.
    private long earliestStart;
    private long latestStart;

    /** Makes one that keeps up to {@code room} positions in routes, and one in a new route. */
    Insertion(RoadData data, Tours tours, Neighbours neighbours, Terms terms, Rng rng, int room) {
        this.data = data;
        this.tours = tours;
        this.neighbours = neighbours;
        this.terms = terms;
        this.rng = rng;
        found = new Shortlist(room);
        surcharged = data.depotLimits || data.balance;
    }

    /** The positions found, cheapest first. */
    Shortlist found() {
        return found;
    }

    /** Starts to look for the best {@code count} positions that cost less than the limit. */
    void begin(int visit, int count, double limit) {
        this.visit = visit;
        place = data.place[visit];
        demand = data.demand[visit];
        found.reset(count, limit);
    }

    /** Tries both sides of the visit's neighbours, and the ends of the routes that the step has changed. */
    void tryNearby() {
        int left = NEIGHBOURS_TRIED;
        for (int other : neighbours.of(visit)) {
            int route = tours.route(other);
            if (route != Tours.OUT) {
                tryTwo(route, other, tours.prev(other));
                if (--left == 0) {
                    break;
                }
            }
        }
        for (int i = Math.max(0, tours.touched.size() - MOST_ENDS); i < tours.touched.size(); i++) {
            tryEnds(tours.touched.get(i));
        }
        for (int i = 0; i < OTHER_ENDS && tours.active.size() > 0; i++) {
            tryEnds(tours.active.any(rng));
        }
    }

    private void tryEnds(int route) {
        if (tours.size(route) > 0 && (!data.tied || tours.rig(route).role() == data.role(visit))) {
            tryTwo(route, tours.start(route), tours.prev(tours.end(route)));
        }
    }

    private void tryTwo(int route, int after, int orAfter) {
        double surcharge = surcharge(route);
        if (surcharge < found.bar() || data.gaps) {
            Rig rig = tours.rig(route);
            tryAfter(rig, route, after, surcharge);
            tryAfter(rig, route, orAfter, surcharge);
        }
    }

    void tryEverywhere() {
        for (int rank = 0; rank < tours.active.size(); rank++) {
            int route = tours.active.get(rank);
            Rig rig = tours.rig(route);
            double surcharge = rig.role() == data.role(visit) ? surcharge(route) : Double.POSITIVE_INFINITY;
            if (surcharge < Double.POSITIVE_INFINITY) {
                for (int after = tours.start(route); after != tours.end(route); after = tours.next(after)) {
                    tryAfter(rig, route, after, surcharge);
                }
            }
        }
    }

    /** What the visit's load costs on this route, wherever in it the visit goes. */
    private double surcharge(int route) {
        double price = data.pickups ? 0 : overload(tours.room(route), demand);
        if (surcharged) {
            Rig rig = tours.rig(route);
            if (data.depotLimits && tours.fleet.depotRoom(rig) < demand) {
                return Double.POSITIVE_INFINITY;
            }
            price += rig.imbalance(tours.load(route) + demand) - rig.imbalance(tours.load(route));
        }
        return price;
    }

    private double overload(long room, long more) {
        return more <= room || more == 0 ? 0 : terms.overloadPrice * Math.min(more, more - room);
    }

    private void tryAfter(Rig rig, int route, int after, double surcharge) {
        int next = tours.next(after);
        Metric costs = rig.costs();
        long detour =
                (long) costs.into(place, tours.place(after)) + costs.from(place, tours.place(next)) - tours.leg(after);
        double price = surcharge + rig.rate() * detour;
        if (data.gaps) {
            price += gapPrice(rig, tours.place(after), tours.place(next), tours.leg(after) == Metric.GAP);
        }
        if (price < found.bar()) {
            examine(rig, route, after, price);
        }
    }

    /** The checks that only a cheap enough position is worth. */
    private void examine(Rig rig, int route, int after, double legPrice) {
        double price = legPrice;
        if (data.timed) {
            price += timePrice(rig, route, after);
        }
        if (data.pickups) {
            long peak = tours.prefixes.peakWith(after, demand, data.pickup[visit]);
            price += overload(tours.room(route), peak - (rig.capacity() - tours.room(route)));
        }
        if (price < found.bar() && !rng.chance(terms.blink) && !(data.tied && found.contains(after))) {
            found.offer(after, price);
        }
    }

    private double gapPrice(Rig rig, int from, int to, boolean bridges) {
        int made = (rig.lacksWay(from, place) ? 1 : 0) + (rig.lacksWay(place, to) ? 1 : 0) - (bridges ? 1 : 0);
        return made == 0 ? 0 : made > 0 ? terms.gapPrice * made : -0x1p50;
    }

    /** The wages that the visit adds after this node; infinite if it is too late there. */
    private double timePrice(Rig rig, int route, int after) {
        int next = tours.next(after);
        long lead = data.service[after] + rig.pace() * Math.max(0, rig.times().into(place, tours.place(after)));
        long trail = data.service[visit] + rig.drive(place, tours.place(next));
        earliestStart = Math.max(data.earliest[visit], tours.early(after) + lead);
        latestStart = Math.min(data.latest[visit], tours.late(next) - trail);
        if (earliestStart > latestStart) {
            return Double.POSITIVE_INFINITY;
        }
        if (!data.durations) {
            return 0;
        }
        long work = tours.work(route) + lead + trail - tours.span(after);
        long before = tours.prefixes.workBefore(after) + lead;
        long back = Math.max(tours.early(tours.end(route)), earliestStart + work - before);
        long depart = Math.min(tours.late(tours.start(route)), latestStart - before);
        return dayPrice(rig, work, back, depart) - rig.wage() * tours.schedule.paidTime(route);
    }

    /** The same in a route of its own. */
    private double timePrice(Rig rig) {
        long lead = rig.drive(rig.depot(), place);
        long trail = data.service[visit] + rig.drive(place, rig.depot());
        earliestStart = Math.max(data.earliest[visit], rig.first() + lead);
        latestStart = Math.min(data.latest[visit], rig.last() - trail);
        return earliestStart > latestStart
                ? Double.POSITIVE_INFINITY
                : dayPrice(rig, lead + trail, earliestStart + trail, latestStart - lead);
    }

    private double dayPrice(Rig rig, long work, long earliestReturn, long latestDeparture) {
        long duration = Schedule.duration(work, earliestReturn, latestDeparture);
        if (duration > rig.maxDuration()) {
            return Double.POSITIVE_INFINITY;
        }
        return rig.wage() * (data.paidFromShift ? earliestReturn - rig.first() : duration);
    }

    /** Tries a route of its own, with the one spare vehicle that the terms choose. */
    void tryNewRoute() {
        Rig chosen = null;
        double chosenPrice = 0;
        double bestScore = Double.POSITIVE_INFINITY;
        for (Rig rig : data.rigsByRole[data.role(visit)]) {
            if (rig.fixedCost() >= found.bar() || !tours.fleet.hasSpare(rig) || rig.depot() == terms.closedDepot) {
                continue;
            }
            double price = priceAlone(rig);
            double score = price < found.bar() ? score(rig, price) : Double.POSITIVE_INFINITY;
            if (score < bestScore) {
                chosen = rig;
                chosenPrice = price;
                bestScore = score;
            }
        }
        if (chosen != null) {
            found.offer(~chosen.index(), chosenPrice);
        }
    }

    private double priceAlone(Rig rig) {
        long legs = (long) rig.costs().into(place, rig.depot()) + rig.costs().from(place, rig.depot());
        double price = rig.price(legs, 0, demand) + tours.fleet.openingCost(rig.depot());
        if (price >= found.bar()
                || Math.max(demand, data.pickup[visit]) > rig.capacity()
                || (data.depotLimits && tours.fleet.depotRoom(rig) < demand)) {
            return Double.POSITIVE_INFINITY;
        }
        return price
                + (data.gaps ? gapPrice(rig, rig.depot(), rig.depot(), false) : 0)
                + (data.timed ? timePrice(rig) : 0);
    }

    private double score(Rig rig, double price) {
        return switch (terms.choice) {
            case CHEAPEST -> price;
            case ROOMY -> (price + 1) / (Math.min(rig.capacity(), data.totalDemand) + 1);
            case ANY -> rng.fraction();
        };
    }

    /** Works out {@link #earliestStart()} and {@link #latestStart()} for a position that was found. */
    void measure(int position) {
        if (position < 0) {
            timePrice(data.rigs[~position]);
        } else {
            timePrice(rigAt(position), tours.route(position), position);
        }
    }

    long earliestStart() {
        return earliestStart;
    }

    long latestStart() {
        return latestStart;
    }

    Rig rigAt(int position) {
        return position < 0 ? data.rigs[~position] : tours.rig(tours.route(position));
    }

    /** Puts the visit there. False means that tied routes cannot keep their times: roll back. */
    boolean apply(int position) {
        int after = position < 0 ? tours.start(tours.open(data.rigs[~position])) : position;
        boolean shortcut = false;
        if (data.tied) {
            Rig rig = rigAt(after);
            long through = rig.drive(tours.place(after), place)
                    + data.service[visit]
                    + rig.drive(place, tours.place(tours.next(after)));
            shortcut = data.service[after] + through < tours.span(after);
        }
        tours.insert(visit, after);
        return tours.refresh(shortcut ? Tours.OUT : visit);
    }
}
