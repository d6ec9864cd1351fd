package dev.lading.bench;

import dev.lading.Lading;
import dev.lading.Problem;
import dev.lading.berths.BerthProblem;
import dev.lading.berths.Quay;
import dev.lading.berths.Transfer;
import dev.lading.berths.Vessel;
import dev.lading.crossdock.CrossdockOrder;
import dev.lading.crossdock.CrossdockProblem;
import dev.lading.crossdock.CrossdockVehicle;
import dev.lading.delivery.DeliveryOrder;
import dev.lading.delivery.DeliveryProblem;
import dev.lading.delivery.DeliveryVehicle;
import dev.lading.delivery.Role;
import dev.lading.network.Factory;
import dev.lading.network.NetworkOrder;
import dev.lading.network.NetworkProblem;
import dev.lading.network.NetworkVehicle;
import dev.lading.network.Scenario;
import dev.lading.road.Depot;
import dev.lading.road.PaidFrom;
import dev.lading.table.Names;
import dev.lading.voyages.Cargo;
import dev.lading.voyages.Dock;
import dev.lading.voyages.Passage;
import dev.lading.voyages.Ship;
import dev.lading.voyages.VoyageProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded problems of any size, in the ranges and proportions of the papers' own where they give any. */
final class Specimens {
    private final Random random;
    private final int size;

    private Specimens(int size, long seed) {
        this.size = size;
        random = new Random(31 * seed + size);
    }

    /** The size counts orders, cargoes or vessels. */
    static Problem<?> of(String kind, int size, long seed) {
        Specimens specimens = new Specimens(size, seed);
        return switch (kind) {
            case "delivery" -> specimens.delivery();
            case "network" -> specimens.network();
            case "crossdock" -> specimens.crossdock();
            case "voyages" -> specimens.voyages();
            case "berths" -> specimens.berths();
            default ->
                throw new IllegalArgumentException(
                        kind + " is no planner; write " + Names.alternatives(Lading.kinds()));
        };
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** As in its paper's Table 2: about five orders to a van, a little over half of them installed, and wages from the start of the day. */
    private Problem<?> delivery() {
        DeliveryProblem.Builder day =
                DeliveryProblem.builder().installWithin(between(20, 60)).paidFrom(PaidFrom.SHIFT_START);
        int depots = size < 20 ? 2 : size < 40 ? 3 : 4;
        for (int i = 1; i <= depots; i++) {
            day.depot(Depot.builder("D" + i)
                    .at(between(0, 60), between(0, 60))
                    .fixedCost(between(40, 150))
                    .capacity(Math.floor(9.0 * size / depots))
                    .hours(0, 660));
        }
        day.vehicle(DeliveryVehicle.builder("van")
                .count(2 + size / 6)
                .capacity(30)
                .fixedCost(between(90, 120))
                .costPerDistance(0)
                .costPerDrivingHour(66)
                .costPerHour(24));
        day.vehicle(DeliveryVehicle.builder("crew")
                .role(Role.INSTALL)
                .count(1 + size / 8)
                .fixedCost(70)
                .costPerDistance(0)
                .costPerDrivingHour(36)
                .costPerHour(42));
        for (int i = 1; i <= size; i++) {
            int opens = between(0, 285);
            DeliveryOrder.Builder order = DeliveryOrder.builder("o" + i)
                    .at(between(0, 60), between(0, 60))
                    .demand(between(2, 9))
                    .service(between(0, 10))
                    .window(opens, opens + between(120, 240))
                    .penalty(between(250, 680));
            day.order(i % 9 < 5 ? order.install(between(20, 45)) : order);
        }
        return day.build();
    }

    private Problem<?> network() {
        NetworkProblem.Builder network = NetworkProblem.builder()
                .fuelPrice(2)
                .earlyCost(15)
                .lateCost(45)
                .riskWeight(1)
                .scenario(Scenario.builder("free", 0.3).speedFactor(1.2))
                .scenario(Scenario.builder("usual", 0.5))
                .scenario(Scenario.builder("jam", 0.2).speedFactor(0.6))
                .factory(Factory.builder("F1").capacity(5 * size).unitCost(3))
                .factory(Factory.builder("F2").capacity(7 * size).unitCost(5));
        for (int i = 1; i <= 3; i++) {
            network.depot(Depot.builder("D" + i)
                    .at(between(0, 60), between(0, 60))
                    .fixedCost(between(85, 250))
                    .capacity(between(5, 8) * size));
        }
        for (int i = 1; i <= 2; i++) {
            network.vehicle(NetworkVehicle.builder("truck" + i)
                    .count(1 + size / 8)
                    .capacity(between(27, 52))
                    .speed(between(50, 70))
                    .fixedCost(between(60, 115))
                    .costPerDistance(0)
                    .fuelPerDistance(between(25, 35) / 100.0)
                    .tank(between(34, 46))
                    .reserve(4)
                    .shift(0, 540));
        }
        for (int i = 1; i <= size; i++) {
            int preferred = between(20, 190);
            network.order(NetworkOrder.builder("r" + i)
                    .at(between(0, 60), between(0, 60))
                    .demand(between(3, 12))
                    .pickup(between(0, 10))
                    .service(between(5, 10))
                    .window(Math.max(0, preferred - 140), preferred + 220)
                    .prefer(preferred, preferred + 50)
                    .refuel(random.nextInt(4) == 0));
        }
        return network.build();
    }

    /** With its paper's Table 4, windows of two hours, and a truck for every three orders. */
    private Problem<?> crossdock() {
        CrossdockProblem.Builder dock = CrossdockProblem.builder()
                .depot(Depot.builder("dock").at(60, 60).hours(360, 1320))
                .setupTime(10)
                .handlingTime(1)
                .budget(Math.rint(random.nextDouble(6, 11) * 2 / 3 * 2 * size * random.nextDouble(25, 50)));
        for (int i = 1; i <= Math.max(2, size / 3); i++) {
            dock.vehicle(CrossdockVehicle.builder("truck" + i).capacity(between(30, 40)));
        }
        for (int i = 1; i <= size; i++) {
            int collected = between(360, 570);
            int due = between(660, 870);
            dock.order(CrossdockOrder.builder("o" + i)
                    .demand(between(6, 16))
                    .buyPrice(between(25, 50))
                    .sellPrice(between(50, 100))
                    .pickupAt(between(0, 120), between(0, 120))
                    .pickupWindow(collected, collected + 120)
                    .at(between(0, 120), between(0, 120))
                    .window(due, due + 120));
        }
        return dock.build();
    }

    /** Each cargo has two ports of its own, and each ship its own random times and costs. */
    private Problem<?> voyages() {
        VoyageProblem.Builder trade = VoyageProblem.builder();
        List<String> ports = new ArrayList<>(List.of("E1", "E2"));
        for (int i = 1; i <= size; i++) {
            ports.addAll(List.of("P" + i, "D" + i));
            trade.cargo(Cargo.builder("c" + i, "P" + i, "D" + i)
                    .quantity(between(70, 140))
                    .loadWindow(0, between(20, 44))
                    .dischargeWindow(0, between(35, 70))
                    .loadTime(between(1, 5))
                    .dischargeTime(between(1, 5))
                    .charterRate(between(18, 89) / 100.0));
        }
        for (int i = 1; i <= Math.max(2, size / 3); i++) {
            String ship = "liner" + i;
            trade.ship(Ship.builder(ship).capacity(between(70, 110)));
            ports.subList(0, 2)
                    .forEach(port -> trade.dock(
                            Dock.builder(ship, port).startCost(between(3, 12)).endCost(between(3, 12))));
            for (String from : ports) {
                ports.stream()
                        .filter(to -> !to.equals(from))
                        .forEach(to -> trade.passage(Passage.between(from, to)
                                .ship(ship)
                                .time(between(2, 10))
                                .cost(between(2, 10))));
            }
        }
        return trade.build();
    }

    /** Its paper's Table 2, in which up to 14 vessels arrive within 10 hours, and twice as many within 20. */
    private Problem<?> berths() {
        BerthProblem.Builder port =
                BerthProblem.builder().quay(Quay.builder("quay").length(10));
        for (int i = 0; i < size; i++) {
            int length = between(2, 6);
            int handling = between(1, length == 2 ? 4 : length < 5 ? 5 : 6);
            int arrival = between(1, Math.max(10, size * 10 / 14));
            port.vessel(Vessel.builder("v" + i)
                    .length(length)
                    .arrival(arrival)
                    .handling(handling)
                    .due(arrival + between(1, 3) * handling)
                    .lateCost(between(3, 5)));
            if (i % 2 == 1) {
                port.transfer(Transfer.builder("v" + i / 4 * 4, "v" + i).yardCost(between(4, 20)));
            }
        }
        return port.build();
    }
}
