package dev.lading.network;

import dev.lading.Figure;
import dev.lading.road.Depot;
import dev.lading.road.Itinerary;
import dev.lading.road.search.Dispatch;
import dev.lading.road.search.RoadSearch;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The method {@code search}: hands the problem to the road search, and makes a plan of the result. */
final class NetworkSearch {
    private final NetworkProblem problem;
    private final String objective;

    NetworkSearch(NetworkProblem problem, String objective) {
        this.problem = problem;
        this.objective = objective;
    }

    NetworkPlan run(Budget budget) {
        Obstacles obstacles = new Obstacles(problem);
        Dispatch<NetworkOrder> dispatch = new Dispatch<>(
                problem.orders(),
                order -> order.penalty().isEmpty(),
                problem.orders().size() * (1.0 + problem.scenarios().size()),
                obstacles::certain,
                budget);
        RoadSearch.Result result = dispatch.search(task(dispatch.candidates()), OptionalDouble.empty());
        List<Itinerary<NetworkVehicle, NetworkOrder>> itineraries = dispatch.itineraries(result, problem);

        List<NetworkPlan.Sourcing> supply = new ArrayList<>();
        Map<Factory, Double> made = new LinkedHashMap<>();
        Map<Depot, Double> sent =
                itineraries.stream().collect(Collectors.toMap(Itinerary::depot, Itinerary::demand, Double::sum));
        for (int i = 0; i < result.plants().size(); i++) {
            Depot depot = problem.depots().get(i);
            Factory factory = problem.factories().get(result.plants().get(i));
            if (sent.containsKey(depot)) {
                supply.add(new NetworkPlan.Sourcing(depot.id(), factory.id()));
                made.merge(factory, sent.get(depot), Double::sum);
            }
        }
        Shortfalls shortfalls = new Shortfalls(problem, itineraries, made, obstacles, objective);
        dispatch.explain(result, shortfalls::explain, shortfalls::evident);

        Timetable timetable = new Timetable(problem, itineraries);
        double production = made.entrySet().stream()
                .mapToDouble(each -> each.getKey().unitCost() * each.getValue())
                .sum();
        List<Figure> costs = timetable.costs(production, dispatch.penalties());
        return new NetworkPlan(
                dispatch.outcome(
                        List.of(
                                new Figure(Outcome.COST, Outcome.sum(costs)),
                                new Figure(NetworkPlan.TIME, timetable.time())),
                        costs,
                        result),
                timetable.routes(),
                timetable.starts(),
                supply,
                timetable.forecasts(production + dispatch.penalties()));
    }

    RoadTask task(List<NetworkOrder> orders) {
        double hours = problem.timeUnit().hours();
        return new RoadTask(
                problem.roads(),
                problem.vehicles().stream()
                        .map(vehicle -> RoadTask.Member.carrier(
                                vehicle,
                                new RoadTask.Engine(
                                        problem.stretches(vehicle), vehicle.fuelPerDistance(), vehicle.range())))
                        .toList(),
                orders.stream()
                        .map(order -> new RoadTask.Job(
                                order,
                                order.opening(problem.waiting()),
                                order.penalty(),
                                new RoadTask.Preference(order.preferFrom(), order.preferTo(), order.refuel())))
                        .toList(),
                objective.equals(NetworkPlan.TIME) ? RoadTask.Goal.TIME : RoadTask.Goal.COST,
                new RoadTask.Conditions(
                        problem.scenarios().stream().map(Scenario::probability).toList(),
                        problem.factories().stream()
                                .map(factory -> new RoadTask.Plant(factory.capacity(), factory.unitCost()))
                                .toList(),
                        problem.fuelPrice(),
                        problem.waiting() == Waiting.PREFERRED ? 0 : problem.earlyCost() * hours,
                        problem.lateCost() * hours,
                        problem.riskWeight(),
                        problem.waiting() == Waiting.NEVER),
                null);
    }
}
