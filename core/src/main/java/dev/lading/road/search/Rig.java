package dev.lading.road.search;

import dev.lading.travel.Metric;

/**
 * A type of vehicle at one depot, in the search's units. Rows of the fleet that are alike are one type.
 *
 * @param index its place among all rigs
 * @param depot its depot, whose number is also that of its place
 * @param rate the cost of a step of {@code costs}
 * @param pace the ticks that a step of {@code times} takes
 * @param wage the cost of a tick
 * @param first its earliest departure
 * @param last its latest return
 * @param balanceRate the cost of a unit of load away from {@code targetLoad}
 */
record Rig(
        int index,
        int type,
        int role,
        int depot,
        Metric costs,
        Metric times,
        double rate,
        long pace,
        double fixedCost,
        double wage,
        long capacity,
        long first,
        long last,
        long maxDuration,
        double targetLoad,
        double balanceRate) {
    /** What a route costs, waiting aside. */
    double price(long legs, long work, long load) {
        return fixedCost + rate * legs + wage * work + imbalance(load);
    }

    double imbalance(long load) {
        return balanceRate * Math.abs(load - targetLoad);
    }

    /** The ticks from one place to another; 0 across a gap. */
    long drive(int from, int to) {
        return pace * Math.max(0, times.from(from, to));
    }

    boolean lacksWay(int from, int to) {
        return (costs.from(from, to) | times.from(from, to)) < 0;
    }
}
