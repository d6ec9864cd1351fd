package dev.lading.road.search;

import dev.lading.road.Depot;
import dev.lading.road.Vehicle;
import dev.lading.search.Grain;
import dev.lading.search.Money;
import java.util.List;

/**
 * Turns a problem's figures into the search's 64-bit units. Times and loads are rounded to the safe side, so that a plan
 * that keeps the rules in the search keeps them in the audit.
 */
final class Scales {
    static final long UNLIMITED = Grain.UNLIMITED;

    /** Divisible by 1 to 16, so that the paces of most fleets are exact. */
    private static final double FINEST_PACE = 720_720;

    /** Rounding errors of doubles must not turn an exact fit into a miss. In the problem's time unit. */
    private static final double TIME_SLACK = 1e-9;

    /** With imbalance as the objective, all costs together weigh this share of it. */
    private static final double TIE_BREAK = 1e-7;

    private final double ticksPerTime;
    private final long horizon;
    private final Grain loads;
    private final Money money;
    private final double moneyWeight;
    private final double balanceReference;

    Scales(RoadTask task, List<VehicleType> types) {
        double span = horizon(task, types);
        double finest =
                types.stream().mapToDouble(type -> type.times().perStep()).min().orElse(1);
        double pace = Math.min(FINEST_PACE, UNLIMITED / 4.0 / span * finest);
        ticksPerTime = (pace >= 1 ? Math.floor(pace) : pace) / finest;
        horizon = (long) (span * ticksPerTime);

        double goods = task.jobs().stream()
                .mapToDouble(job -> job.order().demand() + job.order().pickup())
                .sum();
        loads = Grain.forSum(goods);
        double penalties = task.jobs().stream()
                .mapToDouble(job -> job.order().penalty().orElse(0))
                .sum();
        money = Money.of(
                dearestService(task, types, span), penalties, task.jobs().size());
        moneyWeight =
                task.balance() ? TIE_BREAK / Math.max(1, (float) (penalties / money.reference() * money.squeeze())) : 1;
        balanceReference = Math.max(
                Double.MIN_NORMAL,
                types.stream()
                        .mapToDouble(type -> type.member().balanceWeight()
                                * (goods
                                        + Math.min(type.count(), task.jobs().size())
                                                * type.member().targetLoad()))
                        .sum());
    }

    /** No plan needs a time past this. */
    private static double horizon(RoadTask task, List<VehicleType> types) {
        double drive =
                types.stream().mapToDouble(VehicleType::longestDrive).max().orElse(0);
        double opening = Math.max(
                task.roads().depots().stream().mapToDouble(Depot::opens).max().orElse(0),
                types.stream()
                        .mapToDouble(type -> type.vehicle().shiftStart())
                        .max()
                        .orElse(0));
        double work = 1;
        for (RoadTask.Job job : task.jobs()) {
            opening = Math.max(opening, job.order().earliest());
            work += job.order().service()
                    + 4 * drive
                    + (job.followUp() == null ? 0 : job.followUp().duration());
        }
        return opening + 2 * work;
    }

    /** A bound on what it costs to serve every job. */
    private static double dearestService(RoadTask task, List<VehicleType> types, double span) {
        double hours = task.roads().timeline().unit().hours();
        double route = 0;
        for (VehicleType type : types) {
            Vehicle vehicle = type.vehicle();
            double legs = 2 * type.costs().perStep() * type.costs().metric().longest();
            route = Math.max(
                    route,
                    vehicle.fixedCost() + legs + vehicle.costPerHour() * hours * Math.min(span, vehicle.shiftEnd()));
        }
        return 2 * route * task.jobs().size()
                + task.roads().depots().stream().mapToDouble(Depot::fixedCost).sum();
    }

    /** A time or duration that is a lower bound. */
    long atLeast(double time) {
        return (long) Math.max(0, Math.ceil((time - TIME_SLACK) * ticksPerTime));
    }

    /** A time or duration that is an upper bound. One that cannot bind becomes the horizon. */
    long atMost(double time) {
        return (long) Math.min((double) horizon, Math.floor((time + TIME_SLACK) * ticksPerTime));
    }

    long horizon() {
        return horizon;
    }

    long pace(double timePerStep) {
        return (long) Math.ceil(timePerStep * ticksPerTime * (1 - 1e-14));
    }

    long load(double quantity) {
        return loads.need(quantity);
    }

    long capacity(double quantity) {
        return loads.room(quantity);
    }

    double price(double amount) {
        return money.price(amount) * moneyWeight;
    }

    double wage(double moneyPerTime) {
        return price(moneyPerTime) / ticksPerTime;
    }

    long penalty(double amount) {
        return Math.round(money.penalty(amount) * moneyWeight);
    }

    double targetLoad(double quantity) {
        return quantity * loads.perUnit();
    }

    double balanceRate(double weight) {
        return weight / balanceReference * money.units() / loads.perUnit();
    }

    double money(double units) {
        return money.value(units / moneyWeight);
    }

    double imbalance(double units) {
        return units / money.units() * balanceReference;
    }
}
