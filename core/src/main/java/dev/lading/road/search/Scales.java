package dev.lading.road.search;

import dev.lading.road.Depot;
import dev.lading.road.Vehicle;
import java.util.List;

/**
 * Turns a problem's figures into the search's 64-bit units. Times and loads are rounded to the safe side, so that a plan
 * that keeps the rules in the search keeps them in the audit. Money is measured against the problem's own costs, so
 * that the currency changes nothing.
 */
final class Scales {
    /** No limit. Sums of a few such figures still fit in a long. */
    static final long UNLIMITED = 1L << 60;

    /** Divisible by 1 to 16, so that the paces of most fleets are exact. */
    private static final double FINEST_PACE = 720_720;

    /** Rounding errors of doubles must not turn an exact fit into a miss. In the problem's time unit. */
    private static final double TIME_SLACK = 1e-9;

    /** The same for loads, as a share. */
    private static final double LAST_BITS = 1e-15;

    /** With imbalance as the objective, all costs together weigh this share of it. */
    private static final double TIE_BREAK = 1e-7;

    private final double ticksPerTime;
    private final long horizon;
    private final double unitsPerLoad;
    private final double reference;
    private final double referenceUnits;
    private final double moneyWeight;
    private final double balanceReference;
    private final double penaltySqueeze;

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
        unitsPerLoad = goods > 0 ? StrictMath.pow(10, Math.floor(StrictMath.log10(1e14 / goods))) : 1;

        // Serving everything costs at most 2^48 units, and all penalties together at most 2^61.
        double dearest = dearestService(task, types, span);
        double penalties = task.jobs().stream()
                .mapToDouble(job -> job.order().penalty().orElse(0))
                .sum();
        reference = dearest > 0 ? dearest : Math.max(penalties, Double.MIN_NORMAL);
        referenceUnits = Math.min(0x1p48, 0x1p59 / Math.max(1, task.jobs().size()));
        penaltySqueeze = (float) Math.min(1, 0x1p60 / referenceUnits / (penalties / reference));
        moneyWeight = task.balance() ? TIE_BREAK / Math.max(1, (float) (penalties / reference * penaltySqueeze)) : 1;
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
        return (long) Math.ceil(quantity * unitsPerLoad * (1 - LAST_BITS));
    }

    long capacity(double quantity) {
        return (long) Math.min((double) UNLIMITED, Math.floor(quantity * unitsPerLoad * (1 + LAST_BITS)));
    }

    /** An amount of money. Its last bits are dropped, because only they differ from one currency to another. */
    double price(double money) {
        return (float) (money / reference) * referenceUnits * moneyWeight;
    }

    double wage(double moneyPerTime) {
        return price(moneyPerTime) / ticksPerTime;
    }

    /** Penalties far above the cost of serving everything are drawn together, in their order, so that their sum fits. */
    long penalty(double money) {
        double all = price(reference);
        double price = price(Math.min(money, 1e30 * reference));
        return Math.round(price <= all ? price : all + (price - all) * penaltySqueeze);
    }

    double targetLoad(double quantity) {
        return quantity * unitsPerLoad;
    }

    double balanceRate(double weight) {
        return weight / balanceReference * referenceUnits / unitsPerLoad;
    }

    double money(double units) {
        return units / referenceUnits / moneyWeight * reference;
    }

    double imbalance(double units) {
        return units / referenceUnits * balanceReference;
    }
}
