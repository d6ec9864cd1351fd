package dev.lading.road.search;

import dev.lading.road.Vehicle;
import dev.lading.travel.Metrics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows of the fleet that the search cannot tell apart, and their times in the slowest scenario, their expected costs and, if they have a tank, their distances. */
record VehicleType(
        List<RoadTask.Member> members, Metrics.Scaled times, Metrics.Scaled costs, Metrics.@Nullable Scaled distances) {
    static List<VehicleType> of(RoadTask task, Metrics metrics) {
        Map<List<?>, VehicleType> types = new LinkedHashMap<>();
        double hours = task.roads().timeline().unit().hours();
        for (RoadTask.Member member : task.fleet()) {
            Vehicle vehicle = member.vehicle();
            if (vehicle.count() > 0) {
                double pace = 1 / (vehicle.speed() * hours);
                RoadTask.Engine engine = member.engine();

                Metrics.Scaled usual = metrics.times(vehicle.id(), pace);
                Metrics.Scaled times = new Metrics.Scaled(usual.metric(), usual.perStep() * engine.slowest());
                Metrics.Scaled costs = metrics.costs(
                        vehicle.id(),
                        pace,
                        vehicle.costPerDistance(),
                        vehicle.costPerDrivingHour() * hours * task.expectedStretch(member),
                        task.fuelCost(member));
                Metrics.Scaled distances = Double.isFinite(engine.range()) ? metrics.distances(vehicle.id()) : null;
                List<?> traits = List.of(
                        member.role(),
                        engine,
                        Optional.ofNullable(distances),
                        times,
                        costs,
                        vehicle.depot(),
                        vehicle.capacity(),
                        vehicle.fixedCost(),
                        vehicle.costPerHour(),
                        vehicle.shiftStart(),
                        vehicle.shiftEnd(),
                        vehicle.maxDuration(),
                        task.goal() == RoadTask.Goal.BALANCE
                                ? List.of(member.targetLoad(), member.balanceWeight())
                                : List.of());
                types.computeIfAbsent(traits, key -> new VehicleType(new ArrayList<>(), times, costs, distances))
                        .members()
                        .add(member);
            }
        }
        return List.copyOf(types.values());
    }

    RoadTask.Member member() {
        return members.get(0);
    }

    Vehicle vehicle() {
        return member().vehicle();
    }

    int count() {
        return (int) Math.min(
                Integer.MAX_VALUE,
                members.stream().mapToLong(member -> member.vehicle().count()).sum());
    }

    double longestDrive() {
        return times.perStep() * times.metric().longest();
    }
}
