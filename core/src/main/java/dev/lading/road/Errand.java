package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Place;

/** What a vehicle does for an order at one stop. */
@Internal
public record Errand(Order order, Action action, Place place, double stay) {
    public static Errand delivery(Order order) {
        return new Errand(order, Action.DELIVER, order.place(), order.service());
    }
}
