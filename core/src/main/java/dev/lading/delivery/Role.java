package dev.lading.delivery;

import dev.lading.road.Action;

/** What a vehicle does. */
public enum Role {
    /** A van: it carries the goods. */
    DELIVER,
    /** An installer: it follows a van, and carries nothing. */
    INSTALL;

    Action action() {
        return this == DELIVER ? Action.DELIVER : Action.INSTALL;
    }

    String noun() {
        return this == DELIVER ? "van" : "installer";
    }
}
