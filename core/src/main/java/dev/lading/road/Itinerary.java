package dev.lading.road;

import dev.lading.Internal;
import java.util.List;

/** A route before it has times: who drives from where, and to which orders in turn. */
@Internal
public record Itinerary<V extends Vehicle, O extends Order>(V vehicle, Depot depot, List<O> orders) {
    public double demand() {
        return orders.stream().mapToDouble(Order::demand).sum();
    }
}
