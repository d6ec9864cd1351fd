package dev.lading.road;

import dev.lading.Internal;
import java.util.List;
import java.util.Optional;

/**
 * A route before it has its stops: who drives from where, and to which orders in turn.
 *
 * @param agenda its times, breaks and reloads, where those are decided already
 */
@Internal
public record Itinerary<V extends Vehicle, O extends Order>(
        int number, V vehicle, Depot depot, List<O> orders, Optional<Agenda> agenda) {
    public double demand() {
        return orders.stream().mapToDouble(Order::demand).sum();
    }
}
