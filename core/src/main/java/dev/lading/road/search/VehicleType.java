package dev.lading.road.search;

import dev.lading.road.Vehicle;
import dev.lading.travel.Metrics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rows of the fleet that the search cannot tell apart, and their times and costs. */
record VehicleType(List<RoadTask.Member> members, Metrics.Scaled times, Metrics.Scaled costs) {
    static List<VehicleType> of(RoadTask task, Metrics metrics) {
        Map<List<?>, VehicleType> types = new LinkedHashMap<>();
        double hours = task.roads().timeline().unit().hours();
        for (RoadTask.Member member : task.fleet()) {
            Vehicle vehicle = member.vehicle();
            if (vehicle.count() > 0) {
                double pace = 1 / (vehicle.speed() * hours);
                Metrics.Scaled times = metrics.times(vehicle.id(), pace);
                Metrics.Scaled costs = metrics.costs(
                        vehicle.id(), pace, vehicle.costPerDistance(), vehicle.costPerDrivingHour() * hours);
                List<?> traits = List.of(
                        member.role(),
                        times,
                        costs,
                        vehicle.depot(),
                        vehicle.capacity(),
                        vehicle.fixedCost(),
                        vehicle.costPerHour(),
                        vehicle.shiftStart(),
                        vehicle.shiftEnd(),
                        vehicle.maxDuration(),
                        task.balance() ? List.of(member.targetLoad(), member.balanceWeight()) : List.of());
                types.computeIfAbsent(traits, key -> new VehicleType(new ArrayList<>(), times, costs))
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
