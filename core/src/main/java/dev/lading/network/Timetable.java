package dev.lading.network;

import dev.lading.Figure;
import dev.lading.road.Agenda;
import dev.lading.road.Depot;
import dev.lading.road.Diary;
import dev.lading.road.Errand;
import dev.lading.road.Itinerary;
import dev.lading.road.Roads;
import dev.lading.road.Route;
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
        Diary diary = new Diary(
                problem.roads(),
                itinerary,
                itinerary.agenda().orElse(Agenda.from(vehicle.firstDeparture(itinerary.depot()))),
                stretch);
        for (NetworkOrder order : itinerary.orders()) {
            double start = diary.visit(
                            Errand.delivery(order),
                            arrive -> problem.waiting() == Waiting.NEVER
                                    ? arrive
                                    : order.opening(Math.max(arrive, order.firstStart(problem.waiting()))))
                    .start();
            starts.computeIfAbsent(order.id(), id -> new ArrayList<>()).add(new Figure(scenario.id(), start));
            tally.time += start;
        }
        diary.finish();
        tally.travel += diary.travel();
        tally.wages += diary.wages();
        tally.early += diary.early();
        tally.late += diary.late();
        return diary.route(true);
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
