package dev.lading.berths;

import dev.lading.Omission;
import dev.lading.table.Names;

/** Why a vessel is left out. The names are the codes in plans. */
enum Reason {
    LENGTH,
    DRAFT,
    CRANES,
    TIME_WINDOW,
    NO_ROOM,
    CONNECTION,
    TIME_LIMIT,
    METHOD;

    Omission of(Vessel vessel, String message) {
        return new Omission(vessel.id(), Names.of(this), message);
    }
}
