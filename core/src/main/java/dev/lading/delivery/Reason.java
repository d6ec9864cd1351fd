package dev.lading.delivery;

import dev.lading.Omission;
import dev.lading.road.Order;
import dev.lading.table.Names;

/** Why an order is left out. The names are the codes in plans. Where several hold, the last is nearest to working. */
enum Reason {
    NO_VEHICLE,
    CAPACITY,
    DEPOT_CAPACITY,
    UNREACHABLE,
    TIME_WINDOW,
    INSTALL_WINDOW,
    SHIFT,
    MAX_DURATION,
    FLEET,
    PENALTY,
    TIME_LIMIT;

    Omission of(Order order, String message) {
        return new Omission(order.id(), Names.of(this), message);
    }
}
