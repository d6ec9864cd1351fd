package dev.lading.road.search;

import dev.lading.search.Rng;
import dev.lading.search.Shortlist;

/**
 * Finds and prices the positions for one visit, each in constant time. A position is the node that the visit would
 * follow, or {@code ~rig} for a new route.
 */
final class Insertion {
    /** The ends of this many of the routes changed last are tried. */
    private static final int MOST_ENDS = 6;
    /** Where several positions are wanted, this many good ones end the look. */
    private static final int ENOUGH = 3;
    /** How many neighbours are tried first; later rings are wider. */
    private static final int RING = 8;
    /** A position is expected to cost at least this share of the leg to the neighbour beside it. */
    private static final double REACH = 0.6;

    private final RoadData data;
    private final Tours tours;
    private final Neighbours neighbours;
    private final Terms terms;
    private final Rng rng;
    private final Shortlist found;
    private final Sieve sieve;

    private int visit;
    private int place;
    private long demand;

    // The window at the position that was last checked.
    private long earliestStart;
    private long latestStart;

    /** Makes one that can keep up to {@code room} positions. */
    Insertion(RoadData data, Tours tours, Neighbours neighbours, Terms terms, Rng rng, int room) {
        this.data = data;
        this.tours = tours;
        this.neighbours = neighbours;
        this.terms = terms;
        this.rng = rng;
        found = new Shortlist(room);
        sieve = new Sieve(data, tours, terms);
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

    /**
     * Tries where this step has cut routes, the ends of those routes, and both sides of the visit's neighbours: the
     * nearest few, and then more for as long as they are near enough to beat the best position.
     */
    void tryNearby() {
        sieve.begin(visit, found.bar());
        for (int i = 0; i < tours.cuts.size(); i += 2) {
            int route = tours.route(tours.cuts.get(i));
            if (hasRole(route)) {
                sieve.addIfRoom(tours.cuts.get(i), route);
                sieve.addIfRoom(tours.prev(tours.cuts.get(i + 1)), tours.route(tours.cuts.get(i + 1)));
            }
        }
        for (int i = Math.max(0, tours.touched.size() - MOST_ENDS); i < tours.touched.size(); i++) {
            int route = tours.touched.get(i);
            if (tours.size(route) > 0 && hasRole(route)) {
                sieve.addIfRoom(tours.start(route), route);
                sieve.addIfRoom(tours.prev(tours.end(route)), route);
            }
        }
        int[] near = neighbours.of(visit);
        int from = 0;
        do {
            int to = Math.min(near.length, from + RING + from / 2);
            sieve.addBeside(near, from, to);
            examineSieved();
            from = to;
        } while (from < near.length && REACH * neighbours.apart(visit, from) < goodEnough() - data.serviceCost[visit]);
    }

    /** What a position must cost less than to be worth looking further for. */
    private double goodEnough() {
        return found.size() < ENOUGH ? found.bar() : found.score(ENOUGH - 1);
    }

    private boolean hasRole(int route) {
        return !data.tied || (route != Tours.OUT && tours.rig(route).role() == data.role(visit));
    }

    void tryEverywhere() {
        sieve.begin(visit, found.bar());
        for (int rank = 0; rank < tours.active.size(); rank++) {
            int route = tours.active.get(rank);
            if (tours.rig(route).role() != data.role(visit) || !sieve.hasRoom(route)) {
                continue;
            }
            for (int after = tours.start(route); after != tours.end(route); after = tours.next(after)) {
                sieve.add(after);
                if (sieve.isFull()) {
                    examineSieved();
                }
            }
        }
        examineSieved();
    }

    /** The cheapest goes first: most often it is all that needs a closer look. */
    private void examineSieved() {
        int cheapest = sieve.price();
        if (cheapest >= 0 && sieve.priceOf(cheapest) < found.bar()) {
            examine(sieve.position(cheapest), sieve.priceOf(cheapest));
            for (int i = 0; i < sieve.size() && sieve.priceOf(cheapest) < found.bar(); i++) {
                if (sieve.priceOf(i) < found.bar() && i != cheapest) {
                    examine(sieve.position(i), sieve.priceOf(i));
                }
            }
        }
        sieve.clear(found.bar());
    }

    /** Adds what the sieve leaves out of a position's price, and offers it. */
    private void examine(int after, double sieved) {
        int route = tours.route(after);
        Rig rig = tours.rig(route);
        if (data.depotLimits && tours.fleet.depotRoom(rig) < demand) {
            return;
        }
        double price = sieved;
        if (data.gaps) {
            price += gapPrice(rig, tours.place(after), tours.place(tours.next(after)));
        }
        if (data.durations) {
            price += timePrice(rig, route, after);
        }
        if (price < found.bar() && !rng.chance(terms.blink)) {
            found.offer(after, price);
        }
    }

    private double gapPrice(Rig rig, int from, int to) {
        int made = (rig.lacksWay(from, place) ? 1 : 0) + (rig.lacksWay(place, to) ? 1 : 0);
        return made == 0 ? 0 : terms.gapPrice * made;
    }

    /** The wages that the visit adds after this node, beyond what the sieve has counted; infinite if it is too late. */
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
        return dayPrice(rig, work, back, depart)
                - rig.wage() * (tours.schedule.paidTime(route) + terms.sievedWork * (work - tours.work(route)));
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
        Rig[] rigs = data.rigsByRole[data.role(visit)];
        int first = terms.firstRig(rigs, rng);
        for (int i = first, left = terms.rigsTried; i < first + rigs.length && left > 0; i++) {
            Rig rig = rigs[i < rigs.length ? i : i - rigs.length];
            if (!tours.fleet.hasSpare(rig) || rig.depot() == terms.closedDepot) {
                continue;
            }
            left--;
            if (rig.fixedCost() >= found.bar()) {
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
        double price = rig.price(legs, 0, demand)
                + (terms.prepaid.length > 0 && terms.prepaid[rig.depot()] ? 0 : tours.fleet.openingCost(rig.depot()));
        if (price >= found.bar()
                || Math.max(demand, data.pickup[visit]) > rig.capacity()
                || (data.depotLimits && tours.fleet.depotRoom(rig) < demand)) {
            return Double.POSITIVE_INFINITY;
        }
        return price + (data.gaps ? gapPrice(rig, rig.depot(), rig.depot()) : 0) + (data.timed ? timePrice(rig) : 0);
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
