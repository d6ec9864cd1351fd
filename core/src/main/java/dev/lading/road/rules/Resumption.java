package dev.lading.road.rules;

import dev.lading.road.Action;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import dev.lading.road.search.Draft;
import dev.lading.road.search.RoadTask;
import dev.lading.search.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Carries an earlier plan over to a task whose orders, vehicles and depots may have changed. */
public final class Resumption {
    private final RoadTask task;
    private final Garage garage;
    private final Map<String, Integer> jobs = new HashMap<>();
    private final Map<String, Integer> depots = new HashMap<>();

    /** By the id of a row of vehicles: one of its kind, at any depot. */
    private final Map<String, Base> vehicles = new HashMap<>();

    private final Map<Integer, Integer> used = new HashMap<>();
    private final List<BitSet> called = List.of(new BitSet(), new BitSet());

    private Resumption(RoadTask task) {
        this.task = task;
        garage = new Garage(task);
        task.jobs().forEach(job -> jobs.put(job.order().id(), jobs.size()));
        task.roads().depots().forEach(depot -> depots.put(depot.id(), depots.size()));
        Map<List<?>, Base> kinds = new HashMap<>();
        garage.bases().forEach(base -> kinds.putIfAbsent(Base.traits(task, base.member()), base));
        for (RoadTask.Member member : task.fleet()) {
            Optional.ofNullable(kinds.get(Base.traits(task, member)))
                    .ifPresent(base -> vehicles.put(member.vehicle().id(), base));
        }
    }

    /**
     * These routes with the jobs and vehicles that are still there, and then as much of them as is sure to keep the rules.
     *
     * @param plants as in a {@link Draft}
     */
    public static List<Draft> of(RoadTask task, List<Route> routes, List<Integer> plants) {
        Resumption resumption = new Resumption(task);
        Fitting fitting = Fitting.of(task, resumption.garage);
        fitting.take(
                routes.stream()
                        .flatMap(route -> resumption.proposal(route).stream())
                        .toList(),
                plants.stream().mapToInt(plant -> plant).toArray());
        fitting.keepBudget();
        Sketch whole = fitting.sketch();
        fitting.cutDown();
        return Stream.of(whole, fitting.sketch())
                .flatMap(sketch -> sketch.draft(task).stream())
                .toList();
    }

    private Optional<Proposal> proposal(Route route) {
        Base vehicle = vehicles.get(route.vehicle());
        if (vehicle == null
                || used.merge(vehicle.kind().index(), 1, Integer::sum)
                        > vehicle.kind().rows().size()) {
            return Optional.empty();
        }
        Base base = garage.at(vehicle, depots.getOrDefault(route.depot(), vehicle.depot()));
        return Optional.of(new Proposal(
                base,
                task.dock() == null ? new int[0] : jobs(route, Action.PICKUP),
                jobs(route, base.member().role() == RoadTask.CARRIER ? Action.DELIVER : Action.INSTALL)));
    }

    /** Each call counts once, and only if its job still needs it. */
    private int[] jobs(Route route, Action action) {
        BitSet made = called.get(action == Action.DELIVER ? 0 : 1);
        IntList found = new IntList();
        for (Stop stop : route.stops()) {
            Integer job = jobs.get(stop.order());
            if (job != null
                    && stop.action() == action
                    && !made.get(job)
                    && (action == Action.DELIVER || task.jobs().get(job).hasSecondCall())) {
                made.set(job);
                found.add(job);
            }
        }
        return found.toArray();
    }
}
