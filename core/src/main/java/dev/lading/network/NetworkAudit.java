package dev.lading.network;

import dev.lading.Figure;
import dev.lading.Verdict;
import dev.lading.road.Action;
import dev.lading.road.Order;
import dev.lading.road.RoadAudit;
import dev.lading.road.RoadTables;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.travel.Travel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The network model's rules, in plain code that shares no arithmetic with the search. It judges one plan. */
final class NetworkAudit {
    private final NetworkProblem problem;
    private final Findings findings;
    private final RoadAudit road;
    private final double hours;
    private final Map<String, NetworkOrder> orders = new HashMap<>();
    private final Set<String> served = new HashSet<>();
    private final Map<String, Double> sent = new LinkedHashMap<>();
    private final Map<Scenario, Double> times = new HashMap<>();
    private double fuel;
    private double early;
    private double late;

    NetworkAudit(NetworkProblem problem) {
        this.problem = problem;
        findings = new Findings(problem.timeline());
        road = new RoadAudit(problem.roads(), findings);
        hours = problem.timeUnit().hours();
        problem.orders().forEach(order -> orders.put(order.id(), order));
    }

    Verdict judge(NetworkPlan plan) {
        road.eachRoute(plan.routes(), route -> route, problem.vehicles(), (use, route) -> route(use, route, plan));
        double production = production(plan.supply());
        double penalties = road.omissions(
                problem.orders(), served, order -> order.penalty().isEmpty(), plan.outcome());
        List<Figure> costs = NetworkPlan.items(road.finish(), fuel, production, early, late, penalties);
        double mean = problem.scenarios().stream()
                .mapToDouble(each -> each.probability() * times.getOrDefault(each, 0.0))
                .sum();
        double spread = problem.scenarios().stream()
                .mapToDouble(each -> each.probability() * Math.abs(times.getOrDefault(each, 0.0) - mean))
                .sum();
        return findings.verdict(
                plan.outcome(),
                List.of(
                        new Figure(Outcome.COST, Outcome.sum(costs)),
                        new Figure(NetworkPlan.TIME, mean + problem.riskWeight() * spread)),
                costs,
                0);
    }

    private void route(RoadAudit.Use<NetworkVehicle> use, Route route, NetworkPlan plan) {
        List<RoadAudit.Visit> visits = new ArrayList<>();
        List<NetworkOrder> visited = new ArrayList<>();
        for (Stop stop : route.stops()) {
            NetworkOrder order = orders.get(stop.order());
            if (order == null || stop.action() != Action.DELIVER) {
                findings.add(use.name()
                        + (order == null
                                ? ": " + stop.order() + " is not in orders"
                                : " cannot " + Names.of(stop.action()) + " " + order.id()));
                continue;
            }
            if (!served.add(order.id())) {
                findings.add(order.id() + " is delivered twice");
            }
            visits.add(new RoadAudit.Visit(stop, order, order.service()));
            visited.add(order);
            sent.merge(use.depot().id(), order.demand(), Double::sum);
        }
        road.loads(use, visits);
        List<Travel.Way> ways =
                road.ways(use, visited.stream().map(Order::place).toList());
        findings.statedFigure(
                use.name(),
                "distance",
                route.distance(),
                ways.stream().mapToDouble(Travel.Way::distance).sum(),
                0);
        tank(use, visited, ways);
        for (Scenario scenario : problem.scenarios()) {
            day(use, route, scenario, visits, ways, plan);
        }
    }

    private void tank(RoadAudit.Use<NetworkVehicle> use, List<NetworkOrder> visited, List<Travel.Way> ways) {
        NetworkVehicle vehicle = use.vehicle();
        double burnt = 0;
        for (int i = 0; i < ways.size(); i++) {
            burnt += ways.get(i).distance() * vehicle.fuelPerDistance();
            fuel += ways.get(i).distance() * vehicle.fuelPerDistance() * problem.fuelPrice();
            if (Findings.exceeds(burnt + vehicle.reserve(), vehicle.tank())) {
                findings.add(use.name() + " reaches "
                        + (i < visited.size()
                                ? visited.get(i).id()
                                : use.depot().id()) + " with " + Numbers.brief(vehicle.tank() - burnt)
                        + " of fuel, less than its reserve (" + Numbers.brief(vehicle.reserve()) + ")");
            }
            burnt = i < visited.size() && visited.get(i).refuel() ? 0 : burnt;
        }
    }

    private void day(
            RoadAudit.Use<NetworkVehicle> use,
            Route route,
            Scenario scenario,
            List<RoadAudit.Visit> visits,
            List<Travel.Way> ways,
            NetworkPlan plan) {
        String when = problem.scenarios().size() == 1 ? "" : " in scenario " + scenario.id();
        boolean shown = scenario.equals(problem.likeliest());
        double speed = use.vehicle().speedIn(scenario);
        double first = use.vehicle().firstDeparture(use.depot());
        double now = first;
        for (int i = 0; i < visits.size(); i++) {
            Stop stop = visits.get(i).stop();
            NetworkOrder order = Objects.requireNonNull(orders.get(stop.order()));
            double arrival = now + road.drive(use.vehicle(), ways.get(i), speed, scenario.probability());
            double start = serve(order, scenario, arrival, when);
            now = start + order.service();
            plan.starts(order.id()).stream()
                    .filter(stated -> stated.name().equals(scenario.id()))
                    .forEach(stated ->
                            findings.statedTime(order.id(), "starts." + scenario.id(), stated.value(), start));
            if (shown) {
                findings.statedTime(order.id(), "arrive", stop.arrive(), arrival);
                findings.statedTime(order.id(), "start", stop.start(), start);
                findings.statedTime(order.id(), "leave", stop.leave(), now);
            }
        }
        double back = now + road.drive(use.vehicle(), ways.get(visits.size()), speed, scenario.probability());
        road.hours(use, when, first, back, scenario.probability());
        if (shown) {
            findings.statedTime(use.name(), "depart", route.depart(), first);
            findings.statedTime(use.name(), "return", route.back(), back);
        }
    }

    private double serve(NetworkOrder order, Scenario scenario, double arrival, String when) {
        double start =
                switch (problem.waiting()) {
                    case WINDOW -> Math.max(arrival, order.earliest());
                    case PREFERRED -> Math.max(arrival, Math.max(order.earliest(), order.preferFrom()));
                    case NEVER -> arrival;
                };
        findings.window(
                order.id() + " is served" + when,
                start,
                RoadTables.EARLIEST,
                order.earliest(),
                RoadTables.LATEST,
                order.latest());
        early += scenario.probability() * hours * problem.earlyCost() * Math.max(0, order.preferFrom() - start);
        late += scenario.probability() * hours * problem.lateCost() * Math.max(0, start - order.preferTo());
        times.merge(scenario, start, Double::sum);
        return start;
    }

    private double production(List<NetworkPlan.Sourcing> supply) {
        Map<String, Double> made = new LinkedHashMap<>();
        for (String depot : problem.factories().isEmpty() ? Set.<String>of() : sent.keySet()) {
            List<NetworkPlan.Sourcing> sources =
                    supply.stream().filter(each -> each.depot().equals(depot)).toList();
            if (sources.size() != 1) {
                findings.add("depot " + depot + " must buy from one factory, and has " + sources.size());
            }
            sources.stream()
                    .limit(1)
                    .forEach(source -> made.merge(source.factory(), sent.getOrDefault(depot, 0.0), Double::sum));
        }
        double cost = 0;
        for (Factory factory : problem.factories()) {
            double units = Objects.requireNonNullElse(made.remove(factory.id()), 0.0);
            if (Findings.exceeds(units, factory.capacity())) {
                findings.add("factory " + factory.id() + " makes " + Numbers.precise(units)
                        + ", more than its capacity (" + Numbers.precise(factory.capacity()) + ")");
            }
            cost += units * factory.unitCost();
        }
        made.keySet().forEach(id -> findings.add(id + " is not in factories"));
        return cost;
    }
}
