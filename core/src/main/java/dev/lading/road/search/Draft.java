package dev.lading.road.search;

import dev.lading.road.Itinerary;
import dev.lading.road.Order;
import dev.lading.road.RoadProblem;
import dev.lading.road.Vehicle;
import dev.lading.search.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
                        problem.vehicles().get(tour.member()),
                        problem.depots().get(tour.depot()),
                        tour.jobs().stream().map(jobs::get).toList()))
                .toList();
    }

    /** Puts its routes into empty tours, which then need a refresh. False if the search has no such vehicle. */
    boolean fill(RoadData data, Tours target) {
        int[] numbers = new int[data.jobs];
        IntStream.range(0, data.jobs).forEach(job -> numbers[data.original[job]] = job);
        for (RoadSearch.Tour tour : tours) {
            RoadTask.Member member = data.task.fleet().get(tour.member());
            Rig rig = Stream.of(data.rigs)
                    .filter(each -> each.depot() == tour.depot()
                            && data.types.get(each.type()).members().contains(member))
                    .findFirst()
                    .orElse(null);
            if (rig == null) {
                return false;
            }
            DockFloor floor = target.floor;
            int route = floor == null ? target.active.get(target.active.size()) : floor.vacant(RoadTask.CARRIER);
            add(data, target, route, rig, tour.jobs(), numbers);
            tour.inbound()
                    .ifPresent(inbound ->
                            add(data, target, route + 1, data.rigs[rig.index() + 1], inbound.jobs(), numbers));
        }
        return true;
    }

    private static void add(RoadData data, Tours target, int route, Rig rig, List<Integer> jobs, int[] numbers) {
        int last = jobs.isEmpty() ? Tours.OUT : target.start(target.open(route, rig));
        for (int job : jobs) {
            int visit = rig.role() == RoadTask.CARRIER ? numbers[job] : data.mate[numbers[job]];
            target.insert(visit, last);
            last = visit;
        }
    }
}
