package dev.lading.road.search;

import dev.lading.road.Order;
import dev.lading.road.Roads;
import dev.lading.road.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a road planner asks of the search, in the problem's own units.
 *
 * @param balance whether to minimise imbalance, with cost only to break ties
 */
public record RoadTask(Roads roads, List<Member> fleet, List<Job> jobs, boolean balance) {
    /** The role of the vehicles that carry goods and make a job's first call. */
    public static final int CARRIER = 0;

    /** The role of those that make its second. */
    public static final int FOLLOWER = 1;

    /** A row of vehicles, with its role and what its imbalance is measured by. */
    public record Member(Vehicle vehicle, int role, double targetLoad, double balanceWeight) {}

    /** An order, and the second call that it may need. */
    public record Job(Order order, @Nullable FollowUp followUp) {}

    /** A call that starts 0 to {@code within} after the order's service ends, and by {@code latest}. */
    public record FollowUp(double duration, double within, double latest) {}
}
