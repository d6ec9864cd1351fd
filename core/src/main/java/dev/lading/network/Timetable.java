package dev.lading.network;

import dev.lading.Figure;
import dev.lading.Place;
import dev.lading.road.Action;
import dev.lading.road.Depot;
import dev.lading.road.Itinerary;
import dev.lading.road.Roads;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import dev.lading.travel.Travel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drives itineraries through every scenario, for their times and what they cost. */
final class Timetable {
    private final NetworkProblem problem;
    private final List<Scenario> scenarios;
    private final double hours;
    private final List<Route> routes = new ArrayList<>();
    private final Map<String, List<Figure>> starts = new HashMap<>();
    private final List<Tally> tallies;
    private final double depots;
    private double vehicles;
    private double fuel;

    /** What depends on the scenario. */
    private static final class Tally {
        double travel;
        double wages;
        double early;
        double late;
        double time;
    }

    Timetable(NetworkProblem problem, List<Itinerary<NetworkVehicle, NetworkOrder>> itineraries) {
        this.problem = problem;
        scenarios = problem.scenarios();
        hours = problem.timeUnit().hours();
        tallies = Stream.generate(Tally::new).limit(scenarios.size()).toList();
        depots = itineraries.stream()
                .map(Itinerary::depot)
                .distinct()
                .mapToDouble(Depot::fixedCost)
                .sum();
        for (Itinerary<NetworkVehicle, NetworkOrder> itinerary : itineraries) {
            for (int i = 0; i < scenarios.size(); i++) {
                Route route = drive(itinerary, scenarios.get(i), tallies.get(i));
                if (scenarios.get(i).equals(problem.likeliest())) {
                    routes.add(route);
                    vehicles += itinerary.vehicle().fixedCost();
                    fuel += route.distance() * itinerary.vehicle().fuelPerDistance() * problem.fuelPrice();
                }
            }
        }
    }

    private Route drive(Itinerary<NetworkVehicle, NetworkOrder> itinerary, Scenario scenario, Tally tally) {
        NetworkVehicle vehicle = itinerary.vehicle();
        double stretch = vehicle.speed() / vehicle.speedIn(scenario);
        double first = vehicle.firstDeparture(itinerary.depot());
        List<Stop> stops = new ArrayList<>();
        Place here = itinerary.depot().place();
        double now = first;
        double load = itinerary.demand();
        double distance = 0;
        for (int i = 0; i <= itinerary.orders().size(); i++) {
            NetworkOrder order =
                    i < itinerary.orders().size() ? itinerary.orders().get(i) : null;
            Place there = order == null ? itinerary.depot().place() : order.place();
            Travel.Way way = problem.roads()
                    .travel()
                    .leg(
                            vehicle.id(),
                            here,
                            there,
                            1 / (vehicle.speed() * hours),
                            vehicle.costPerDistance(),
                            stretch * hours * vehicle.costPerDrivingHour());
            now += stretch * way.time();
            distance += way.distance();
            tally.travel += way.cost();
            here = there;
            if (order != null) {
                double start =
                        problem.waiting() == Waiting.NEVER ? now : Math.max(now, order.opening(problem.waiting()));
                load += order.pickup() - order.demand();
                stops.add(new Stop(order.id(), Action.DELIVER, now, start, start + order.service(), Math.max(0, load)));
                starts.computeIfAbsent(order.id(), id -> new ArrayList<>()).add(new Figure(scenario.id(), start));
                tally.early += hours * problem.earlyCost() * Math.max(0, order.preferFrom() - start);
                tally.late += hours * problem.lateCost() * Math.max(0, start - order.preferTo());
                tally.time += start;
                now = start + order.service();
            }
        }
        tally.wages += hours * vehicle.costPerHour() * (now - first);
        return new Route(vehicle.id(), itinerary.depot().id(), first, now, distance, stops);
    }

    List<Route> routes() {
        return routes;
    }

    Map<String, List<Figure>> starts() {
        starts.replaceAll((order, own) -> List.copyOf(own));
        return starts;
    }

    private double expected(ToDoubleFunction<Tally> figure) {
        return IntStream.range(0, scenarios.size())
                .mapToDouble(i -> scenarios.get(i).probability() * figure.applyAsDouble(tallies.get(i)))
                .sum();
    }

    List<Figure> costs(double production, double penalties) {
        return NetworkPlan.items(
                Roads.items(depots, vehicles, expected(tally -> tally.travel), expected(tally -> tally.wages)),
                fuel,
                production,
                expected(tally -> tally.early),
                expected(tally -> tally.late),
                penalties);
    }

    /** Mulvey's robust objective. */
    double time() {
        double mean = expected(tally -> tally.time);
        return mean + problem.riskWeight() * expected(tally -> Math.abs(tally.time - mean));
    }

    /** Each scenario's figures, given the costs that have nothing to do with routes. */
    List<NetworkPlan.Forecast> forecasts(double otherCosts) {
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> {
                    Tally tally = tallies.get(i);
                    return new NetworkPlan.Forecast(
                            scenarios.get(i).id(),
                            otherCosts
                                    + depots
                                    + vehicles
                                    + fuel
                                    + tally.travel
                                    + tally.wages
                                    + tally.early
                                    + tally.late,
                            tally.time);
                })
                .toList();
    }
}
