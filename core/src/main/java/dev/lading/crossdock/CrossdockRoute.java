package dev.lading.crossdock;

import dev.lading.road.Action;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import java.util.List;

/**
 * One vehicle's day.
 *
 * @param route its pickups, and then its deliveries
 * @param dock the call that comes between them
 */
public record CrossdockRoute(Route route, DockCall dock) {
    public List<Stop> pickups() {
        return stops(Action.PICKUP);
    }

    public List<Stop> deliveries() {
        return stops(Action.DELIVER);
    }

    private List<Stop> stops(Action action) {
        return route.stops().stream().filter(stop -> stop.action() == action).toList();
    }
}
