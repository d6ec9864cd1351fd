package dev.lading.road.search;

import dev.lading.road.Agenda;
import dev.lading.road.Itinerary;
import dev.lading.road.Order;
import dev.lading.road.RoadProblem;
import dev.lading.road.Vehicle;
import dev.lading.search.Budget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's decisions, in its task's own terms.
 *
 * @param plants by depot, the factory that it buys from; empty if there are none
 */
public record Draft(List<RoadSearch.Tour> tours, List<Integer> plants) {
    static Draft of(RoadData data, Tours tours, Budget budget) {
        Supply supply = tours.fleet.supply;
        return new Draft(
                new TourList(data, tours, budget).tours(),
                supply == null
                        ? List.of()
                        : IntStream.range(0, data.depots)
                                .mapToObj(supply::source)
                                .toList());
    }

    /** These routes of a problem, whose orders are all jobs. */
    public static <V extends Vehicle, O extends Order> Draft of(
            List<Itinerary<V, O>> routes, RoadProblem<?, V, O> problem) {
        Map<O, Integer> jobs = new HashMap<>();
        problem.orders().forEach(order -> jobs.put(order, jobs.size()));
        return new Draft(
                routes.stream()
                        .map(route -> new RoadSearch.Tour(
                                problem.vehicles().indexOf(route.vehicle()),
                                problem.depots().indexOf(route.depot()),
                                route.orders().stream().map(jobs::get).toList(),
                                Optional.empty(),
                                route.agenda(),
                                0))
                        .toList(),
                List.of());
    }

    Draft numbered(@Nullable Anchors anchors, int highest) {
        return new Draft(Numbering.of(tours, anchors, highest), plants);
    }

    /** Those of this many jobs that it leaves out, each with NaN. */
    Map<Integer, Double> untried(int jobs) {
        Map<Integer, Double> leftOut = new HashMap<>();
        IntStream.range(0, jobs).forEach(job -> leftOut.put(job, Double.NaN));
        tours.forEach(tour -> tour.jobs().forEach(leftOut::remove));
        return leftOut;
    }

    /** The routes without their times, given the orders that are the jobs. */
    public <V extends Vehicle, O extends Order> List<Itinerary<V, O>> itineraries(
            RoadProblem<?, V, O> problem, List<O> jobs) {
        return tours.stream()
                .map(tour -> new Itinerary<>(
                        tour.number(),
                        problem.vehicles().get(tour.member()),
                        problem.depots().get(tour.depot()),
                        tour.jobs().stream().map(jobs::get).toList(),
                        tour.agenda()))
                .toList();
    }

    /** Puts its routes into empty tours, which then need a refresh. False if the search has no such vehicle. */
    boolean fill(RoadData data, Tours target) {
        BitSet seen = new BitSet();
        for (RoadSearch.Tour tour : tours) {
            Rig rig = data.rig(tour.member(), tour.depot(), tour.number());
            if (rig == null || !target.fleet.hasSpare(rig) || !claim(data, tour.jobs(), rig.role(), seen)) {
                return false;
            }
            DockFloor floor = target.floor;
            int route = floor == null ? target.active.get(target.active.size()) : floor.vacant(RoadTask.CARRIER);
            add(
                    data,
                    target,
                    route,
                    rig,
                    tour.jobs(),
                    tour.agenda().map(Agenda::reloads).orElseGet(BitSet::new));
            tour.inbound()
                    .ifPresent(inbound ->
                            add(data, target, route + 1, data.rigs[rig.index() + 1], inbound.jobs(), new BitSet()));
        }
        return true;
    }

    /** False if a visit is made twice, or is none that its job has. */
    private static boolean claim(RoadData data, List<Integer> jobs, int role, BitSet seen) {
        for (int job : jobs) {
            int visit = data.visit(job, role);
            if (visit == RoadData.NONE || seen.get(visit)) {
                return false;
            }
            seen.set(visit);
        }
        return true;
    }

    private static void add(RoadData data, Tours target, int route, Rig rig, List<Integer> jobs, BitSet reloads) {
        if (!jobs.isEmpty()) {
            target.fill(
                    target.open(route, rig),
                    jobs.stream().mapToInt(job -> data.visit(job, rig.role())).toArray(),
                    reloads::get);
        }
    }
}
