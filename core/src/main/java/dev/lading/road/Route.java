package dev.lading.road;

import java.util.List;

/**
 * One vehicle's day. Times are in the problem's time unit. In a plan read from a file, a figure that the file does not
 * state is NaN.
 *
 * @param vehicle the id of its row in the table of vehicles
 * @param back when it returns to the depot
 */
public record Route(String vehicle, String depot, double depart, double back, double distance, List<Stop> stops) {
    public Route {
        stops = List.copyOf(stops);
    }
}
