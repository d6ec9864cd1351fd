package dev.lading.voyages;

import java.util.List;
import java.util.Optional;

/**
 * What one own ship does. In a plan read from a file, a figure that the file does not state is NaN.
 *
 * @param start the port where it starts
 * @param end the port where it ends; empty if it stops at its last discharge
 * @param finish when it is there
 */
public record Voyage(
        String ship, String start, Optional<String> end, double finish, double distance, List<PortCall> stops) {
    public Voyage {
        stops = List.copyOf(stops);
    }
}
