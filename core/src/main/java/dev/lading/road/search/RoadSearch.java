package dev.lading.road.search;

import dev.lading.search.Annealing;
import dev.lading.search.Budget;
import dev.lading.search.IntList;
import dev.lading.search.Landscape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the search on a road task, and hands back what it found in the task's own terms. */
public final class RoadSearch {
    /** Under windows, changes are this much larger than the legs to near visits suggest. */
    private static final double TIMED_CHANGE = 1.6;

    private RoadSearch() {}

    /** A route: indexes into the task's fleet, its depots and its jobs. */
    public record Tour(int member, int depot, List<Integer> jobs) {}

    /**
     * The best plan.
     *
     * @param leftOut for each job that it leaves out, what serving it would add to the objective: infinite if it fits
     *     nowhere, and NaN if there was no time to find out
     */
    public record Result(List<Tour> tours, Map<Integer, Double> leftOut, long iterations) {}

    /**
     * Searches.
     *
     * @param penalties those of the optional orders that were left out before the search
     * @param hopeless the number of mandatory ones that were
     */
    public static Result run(RoadTask task, double penalties, int hopeless, Budget budget) {
        RoadData data = new RoadData(task);
        Neighbours neighbours = new Neighbours(data, budget);
        Priorities priorities = new Priorities(data);
        double typical = typicalChange(data, neighbours);
        double unit = task.balance() ? data.scales.imbalance(1) : data.scales.money(1);
        Landscape landscape = new Landscape(data.visits, typical, unit, task.balance() ? 0 : penalties, hopeless);
        Annealing.Outcome<RoadWalk> outcome =
                Annealing.run(rng -> new RoadWalk(data, neighbours, priorities, typical, rng), landscape, budget);
        Map<Integer, Double> leftOut = reconsider(data, outcome.walk(), unit, budget);
        return new Result(tours(data, outcome.walk().tours), leftOut, outcome.steps());
    }

    static double typicalChange(RoadData data, Neighbours neighbours) {
        double leg = neighbours.typicalLeg() * (data.timed ? TIMED_CHANGE : 1);

        double fixed =
                Stream.of(data.rigs).mapToDouble(Rig::fixedCost).average().orElse(0);
        double balance = Stream.of(data.rigs)
                .mapToDouble(rig -> rig.balanceRate() * data.meanDemand())
                .average()
                .orElse(0);
        return Math.max(1, Math.max(leg > 0 ? leg : fixed / 10, balance / 2));
    }

    /** Gives each job that is left out one more try, until none gets in, so that the reasons hold for the final plan. */
    private static Map<Integer, Double> reconsider(RoadData data, RoadWalk walk, double unit, Budget budget) {
        Map<Integer, Double> leftOut = new HashMap<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            leftOut.clear();
            for (int job = 0; job < data.jobs; job++) {
                if (walk.tours.route(job) == Tours.OUT) {
                    double added = budget.isClosing() ? Double.NaN : unit * walk.reconsider(job);
                    changed |= walk.tours.route(job) != Tours.OUT;
                    leftOut.put(data.original[job], added);
                }
            }
        }
        return leftOut;
    }

    private static List<Tour> tours(RoadData data, Tours tours) {
        Map<RoadTask.Member, Integer> numbers = new HashMap<>();
        data.task.fleet().forEach(member -> numbers.put(member, numbers.size()));
        int[] used = new int[numbers.size()];
        List<Tour> found = new ArrayList<>();
        for (int rank = 0; rank < tours.active.size(); rank++) {
            int route = tours.active.get(rank);
            IntList visits = tours.visits(route);
            List<Integer> jobs = IntStream.range(0, visits.size())
                    .mapToObj(i -> data.original[data.job(visits.get(i))])
                    .toList();
            Rig rig = tours.rig(route);
            int member = data.types.get(rig.type()).members().stream()
                    .mapToInt(numbers::get)
                    .filter(number -> used[number]
                            < data.task.fleet().get(number).vehicle().count())
                    .findFirst()
                    .orElseThrow();
            used[member]++;
            found.add(new Tour(member, rig.depot(), jobs));
        }
        found.sort(Comparator.comparingInt(Tour::member)
                .thenComparingInt(Tour::depot)
                .thenComparingInt(tour -> tour.jobs().get(0)));
        return found;
    }
}
