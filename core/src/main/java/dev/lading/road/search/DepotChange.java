package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;

/** Opens and closes whole depots. A depot's fixed cost is a cliff that no single insertion climbs. */
final class DepotChange {
    private final RoadData data;
    private final Tours tours;
    private final Terms terms;
    private final Refit refit;
    private final StringRemoval removal;
    private final Rng rng;
    private final IntList routes = new IntList();

    DepotChange(RoadData data, Tours tours, Terms terms, Refit refit, StringRemoval removal, Rng rng) {
        this.data = data;
        this.tours = tours;
        this.terms = terms;
        this.refit = refit;
        this.removal = removal;
        this.rng = rng;
    }

    /**
     * Closes a depot, opens one, or both. Routes move whole where they can, and the others are taken in hand. The tours
     * then need a refresh.
     */
    void apply() {
        int picked = rng.below(data.depots);
        int other = rng.below(data.depots);
        int opened = isOpen(picked) ? (isOpen(other) ? RoadData.NONE : other) : picked;
        terms.closedDepot = isOpen(picked) ? picked : RoadData.NONE;
        routes.clear();
        for (int rank = 0; rank < tours.active.size(); rank++) {
            routes.add(tours.active.get(rank));
        }
        routes.shuffle(rng);
        for (int i = 0; i < routes.size(); i++) {
            boolean homeless = isHomeless(routes.get(i));
            if (homeless || opened != RoadData.NONE) {
                refit.takeSpare(routes.get(i), opened, homeless);
            }
        }
        for (int i = 0; i < routes.size(); i++) {
            if (isHomeless(routes.get(i))) {
                removal.wholeRoute(routes.get(i));
            }
        }
    }

    private boolean isOpen(int depot) {
        return tours.fleet.routesAt(depot) > 0;
    }

    private boolean isHomeless(int route) {
        return tours.rig(route).depot() == terms.closedDepot;
    }
}
