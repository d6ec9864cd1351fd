package dev.lading.road.search;

import dev.lading.search.Journal;

/** Which vehicles and depots a plan uses. */
final class Fleet {
    private final RoadData data;
    private final Journal journal;
    private final int usedCells;
    private final int depotRouteCells;
    private final int depotLoadCells;
    private final int costCell;

    Fleet(RoadData data, Journal journal) {
        this.data = data;
        this.journal = journal;
        usedCells = journal.allocate(data.typeCount.length);
        depotRouteCells = journal.allocate(data.depots);
        depotLoadCells = journal.allocate(data.depots);
        costCell = journal.allocate(1);
    }

    boolean hasSpare(Rig rig) {
        return journal.get(usedCells + rig.type()) < data.typeCount[rig.type()];
    }

    int routesAt(int depot) {
        return (int) journal.get(depotRouteCells + depot);
    }

    /** How much more the rig's depot can send out; negative if it is over its capacity. */
    long depotRoom(Rig rig) {
        return rig.role() == RoadTask.CARRIER
                ? data.depotCapacity[rig.depot()] - journal.get(depotLoadCells + rig.depot())
                : Scales.UNLIMITED;
    }

    /** What one more route from this depot adds to the depots' fixed costs. */
    long openingCost(int depot) {
        return routesAt(depot) == 0 ? data.depotCost[depot] : 0;
    }

    /** The fixed costs of the depots in use. */
    long depotCosts() {
        return journal.get(costCell);
    }

    /** Sets aside what the rest of a divided plan uses, and the other regions' shares of what is spare. */
    void confine(Fleet whole, int region, int regions) {
        for (int type = 0; type < data.typeCount.length; type++) {
            long spare = data.typeCount[type] - whole.journal.get(usedCells + type);
            journal.set(usedCells + type, data.typeCount[type] - (spare + region) / regions);
        }
        for (int depot = 0; depot < data.depots; depot++) {
            long room = data.depotCapacity[depot] - whole.journal.get(depotLoadCells + depot);
            journal.set(depotLoadCells + depot, data.depotCapacity[depot] - room / regions);
            journal.set(depotRouteCells + depot, whole.routesAt(depot));
        }
        journal.set(costCell, whole.depotCosts());
    }

    void take(Rig rig) {
        journal.add(costCell, openingCost(rig.depot()));
        journal.add(usedCells + rig.type(), 1);
        journal.add(depotRouteCells + rig.depot(), 1);
    }

    void release(Rig rig) {
        journal.add(usedCells + rig.type(), -1);
        journal.add(depotRouteCells + rig.depot(), -1);
        journal.add(costCell, -openingCost(rig.depot()));
    }

    void load(Rig rig, long demand) {
        if (rig.role() == RoadTask.CARRIER) {
            journal.add(depotLoadCells + rig.depot(), demand);
        }
    }
}
