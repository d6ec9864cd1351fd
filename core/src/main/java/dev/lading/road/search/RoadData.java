package dev.lading.road.search;

import dev.lading.Place;
import dev.lading.road.Depot;
import dev.lading.road.Order;
import dev.lading.road.PaidFrom;
import dev.lading.road.Vehicle;
import dev.lading.travel.Metric;
import dev.lading.travel.Metrics;
import dev.lading.travel.PointTree;
import dev.lading.travel.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A road task as flat arrays, which all threads read. Jobs are renumbered so that near ones are close in memory. Job j's
 * first call is visit j; second calls come after all first ones. Places are the depots, then the jobs.
 */
final class RoadData {
    static final int NONE = -1;

    /** The lag of a tie that never binds. */
    static final long NO_LAG = -2 * Scales.UNLIMITED;

    final RoadTask task;
    final List<VehicleType> types;
    final Scales scales;
    final Points points;

    /** Each job's index in the task. */
    final int[] original;

    final int jobs;
    final int visits;
    final int depots;

    /** The most routes that a plan can have. */
    final int routes;

    final int[] place;

    /** The job's other visit, or {@link #NONE}. */
    final int[] mate;

    /** How long after this visit starts its mate may start at the earliest. It is negative for a second call. */
    final long[] lag;

    final long[] demand;
    final long[] pickup;
    final long totalDemand;

    /** By node: the depot ends of routes come after the visits, and take no time. */
    final long[] service;

    final long[] earliest;
    final long[] latest;

    /** By job; {@link #NONE} for a mandatory one. */
    final long[] penalty;

    /** By visit, the least wage that its service costs. */
    final double[] serviceCost;

    final long[] depotCost;
    final long[] depotCapacity;
    final int[] typeCount;
    final Rig[] rigs;

    /** The metric of all costs and all times, if they have just one. */
    final @Nullable Metric onlyMetric;

    final Rig[][] rigsByRole;

    // What the problem uses. The search skips the work for whatever it does not.
    final boolean straight;
    final boolean gaps;

    /** Whether a route could have another vehicle or depot. */
    final boolean mixedFleet;

    final boolean pickups;
    final boolean tied;
    final boolean wages;
    final boolean paidFromShift;

    /** Whether the length of a route's day matters. */
    final boolean durations;

    final boolean timed;
    final boolean optionalJobs;
    final boolean depotLimits;
    final boolean depotCosts;
    final boolean balance;

    RoadData(RoadTask task) {
        this.task = task;
        List<Depot> sites = task.roads().depots();
        depots = sites.size();
        jobs = task.jobs().size();
        original = spatialOrder(task);
        List<Place> places = new ArrayList<>(sites.stream().map(Depot::place).toList());
        IntStream.of(original)
                .forEach(index -> places.add(task.jobs().get(index).order().place()));
        points = new Points(places, task.roads().travel().geometry());
        Metrics metrics = new Metrics(task.roads().travel(), places, points);
        types = VehicleType.of(task, metrics);
        scales = new Scales(task, types);

        visits = jobs
                + (int) task.jobs().stream()
                        .filter(job -> job.followUp() != null)
                        .count();
        typeCount = types.stream().mapToInt(VehicleType::count).toArray();
        routes = (int)
                Math.min(visits + 1, IntStream.of(typeCount).asLongStream().sum());
        place = new int[visits];
        mate = new int[visits];
        lag = new long[visits];
        demand = new long[visits];
        pickup = new long[visits];
        service = new long[visits + 2 * routes];
        earliest = new long[visits];
        latest = new long[visits];
        penalty = new long[jobs];
        fillVisits();
        totalDemand = IntStream.range(0, jobs)
                .mapToLong(job -> Math.max(demand[job], pickup[job]))
                .sum();
        depotCost = sites.stream()
                .mapToLong(depot -> Math.round(scales.price(depot.fixedCost())))
                .toArray();
        depotCapacity = sites.stream()
                .mapToLong(depot -> scales.capacity(depot.capacity()))
                .toArray();
        rigs = makeRigs();
        rigsByRole = new Rig[][] {withRole(RoadTask.CARRIER), withRole(RoadTask.FOLLOWER)};

        double[] leastWage = Stream.of(rigsByRole)
                .mapToDouble(own -> Stream.of(own).mapToDouble(Rig::wage).min().orElse(0))
                .toArray();
        serviceCost = IntStream.range(0, visits)
                .mapToDouble(visit -> leastWage[role(visit)] * service[visit])
                .toArray();
        List<Metric> used = Stream.of(rigs)
                .flatMap(rig -> Stream.of(rig.costs(), rig.times()))
                .distinct()
                .toList();
        onlyMetric = used.size() == 1 ? used.get(0) : null;

        long horizon = scales.horizon();
        straight = metrics.isStraight();
        gaps = Stream.of(rigs)
                .anyMatch(rig -> rig.costs().mayHaveGaps() || rig.times().mayHaveGaps());
        mixedFleet = Stream.of(rigsByRole).anyMatch(own -> own.length > 1);
        pickups = LongStream.of(pickup).anyMatch(load -> load > 0);
        tied = visits > jobs;
        wages = Stream.of(rigs).anyMatch(rig -> rig.wage() > 0);
        paidFromShift = task.roads().paidFrom() == PaidFrom.SHIFT_START;
        durations = wages || Stream.of(rigs).anyMatch(rig -> rig.maxDuration() < horizon);
        timed = tied
                || durations
                || LongStream.of(latest).anyMatch(time -> time < horizon)
                || Stream.of(rigs).anyMatch(rig -> rig.last() < horizon);
        optionalJobs = LongStream.of(penalty).anyMatch(cost -> cost != NONE);
        depotLimits = LongStream.of(depotCapacity).anyMatch(capacity -> capacity < Scales.UNLIMITED);
        depotCosts = LongStream.of(depotCost).anyMatch(cost -> cost > 0);
        balance = task.balance();
    }

    private static int[] spatialOrder(RoadTask task) {
        int[] all = IntStream.range(0, task.jobs().size()).toArray();
        Points points = new Points(
                task.jobs().stream().map(job -> job.order().place()).toList(),
                task.roads().travel().geometry());
        return IntStream.of(all).allMatch(points::isLocated) ? new PointTree(points, all).order() : all;
    }

    private void fillVisits() {
        int second = jobs;
        for (int job = 0; job < jobs; job++) {
            Order order = task.jobs().get(original[job]).order();
            RoadTask.FollowUp followUp = task.jobs().get(original[job]).followUp();
            place[job] = depots + job;
            mate[job] = followUp == null ? NONE : second;
            demand[job] = scales.load(order.demand());
            pickup[job] = scales.load(order.pickup());
            service[job] = scales.atLeast(order.service());
            earliest[job] = scales.atLeast(order.earliest());
            latest[job] = scales.atMost(order.latest());
            penalty[job] =
                    order.penalty().isPresent() ? scales.penalty(order.penalty().getAsDouble()) : NONE;
            if (followUp != null) {
                long within = scales.atMost(followUp.within());
                place[second] = place[job];
                mate[second] = job;
                demand[second] = demand[job];
                service[second] = scales.atLeast(followUp.duration());
                lag[job] = service[job];
                lag[second] = within < scales.horizon() ? -service[job] - within : NO_LAG;
                earliest[second] = earliest[job] + service[job];
                latest[second] = Math.min(scales.atMost(followUp.latest()), latest[job] + service[job] + within);
                latest[job] = Math.min(latest[job], latest[second] - service[job]);
                second++;
            }
        }
    }

    private Rig[] makeRigs() {
        List<Rig> all = new ArrayList<>();
        double hours = task.roads().timeline().unit().hours();
        for (int index = 0; index < types.size(); index++) {
            VehicleType type = types.get(index);
            RoadTask.Member member = type.member();
            Vehicle vehicle = type.vehicle();
            for (Depot depot : task.roads().depotsOf(vehicle)) {
                double first = vehicle.firstDeparture(depot);
                double last = vehicle.lastReturn(depot);
                if (first <= last) {
                    all.add(new Rig(
                            all.size(),
                            index,
                            member.role(),
                            task.roads().depots().indexOf(depot),
                            type.costs().metric(),
                            type.times().metric(),
                            scales.price(type.costs().perStep()),
                            scales.pace(type.times().perStep()),
                            scales.price(vehicle.fixedCost()),
                            scales.wage(vehicle.costPerHour() * hours),
                            member.role() == RoadTask.CARRIER ? scales.capacity(vehicle.capacity()) : Scales.UNLIMITED,
                            scales.atLeast(first),
                            scales.atMost(last),
                            scales.atMost(vehicle.maxDuration()),
                            scales.targetLoad(member.targetLoad()),
                            task.balance() ? scales.balanceRate(member.balanceWeight()) : 0));
                }
            }
        }
        return all.toArray(Rig[]::new);
    }

    private Rig[] withRole(int role) {
        return Stream.of(rigs).filter(rig -> rig.role() == role).toArray(Rig[]::new);
    }

    int role(int visit) {
        return visit < jobs ? RoadTask.CARRIER : RoadTask.FOLLOWER;
    }

    int job(int visit) {
        return visit < jobs ? visit : mate[visit];
    }

    /** What the job costs at the least, served or not. */
    double leastCost(int job) {
        double served = serviceCost[job] + (mate[job] == NONE ? 0 : serviceCost[mate[job]]);
        return isMandatory(job) ? served : Math.min(served, (double) penalty[job]);
    }

    double meanDemand() {
        return (double) totalDemand / Math.max(1, jobs);
    }

    boolean isMandatory(int job) {
        return penalty[job] == NONE;
    }
}
