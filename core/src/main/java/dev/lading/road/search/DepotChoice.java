package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Guesses which depots are worth their fixed costs, before there are routes to tell. Routes that have grown around one
 * set of depots make any other set look bad, so the first set matters. Each job is charged its share of a round trip to
 * the nearest open depot with room, and depots are opened, closed and swapped while that lowers the total.
 */
final class DepotChoice {
    private static final int MOST_SAMPLED = 400;
    private static final int TRIALS_PER_DEPOT = 100;
    private static final int MOST_TRIALS = 3000;

    /** The charge for a job that no open depot can serve: more than any plan costs. */
    private static final double UNSERVED = 0x1p62;

    private final RoadData data;

    /** By sampled job and depot. */
    private final double[][] charges;

    private final double[] demands;

    /**
     * Prepares the guess.
     *
     * @param draft any plan, to see how many visits share a trip
     */
    DepotChoice(RoadData data, Tours draft, Rng rng) {
        this.data = data;
        IntList served = new IntList();
        IntStream.range(0, data.jobs)
                .filter(job -> draft.route(job) != Tours.OUT)
                .forEach(served::add);
        served.shuffle(rng);
        int sampled = Math.min(served.size(), MOST_SAMPLED);
        double weight = (double) served.size() / Math.max(1, sampled);
        charges = new double[sampled][data.depots];
        demands = new double[sampled];
        for (int i = 0; i < sampled; i++) {
            int job = served.get(i);
            demands[i] = weight * data.demand[job];
            Arrays.fill(charges[i], UNSERVED);
            for (Rig rig : data.rigsByRole[RoadTask.CARRIER]) {
                if (!rig.lacksWay(rig.depot(), data.place[job])) {
                    double second = data.mate[job] == RoadData.NONE ? 0 : share(draft, data.mate[job], rig.depot());
                    charges[i][rig.depot()] = weight * (share(draft, job, rig.depot()) + second);
                }
            }
        }
    }

    private double share(Tours draft, int visit, int depot) {
        int route = draft.route(visit);
        Rig rig = draft.rig(route);
        double trip = rig.rate() * rig.costs().from(depot, data.place[visit])
                + rig.wage() * rig.drive(depot, data.place[visit]);
        return 2 * trip / draft.size(route);
    }

    /** For each depot, whether to open it. */
    boolean[] choose(Rng rng) {
        boolean[] open = new boolean[data.depots];
        Arrays.fill(open, true);
        double best = total(open);
        for (int trial = 0; trial < Math.min(MOST_TRIALS, TRIALS_PER_DEPOT * data.depots); trial++) {
            boolean[] tried = open.clone();
            for (int flips = 1 + rng.below(3); flips > 0; flips--) {
                tried[rng.below(data.depots)] ^= true;
            }
            double total = total(tried);
            if (total < best) {
                best = total;
                open = tried;
            }
        }
        return open;
    }

    private double total(boolean[] open) {
        int[] depots =
                IntStream.range(0, data.depots).filter(depot -> open[depot]).toArray();
        double[] room = IntStream.of(depots)
                .mapToDouble(depot -> data.depotCapacity[depot])
                .toArray();
        double total =
                IntStream.of(depots).mapToDouble(depot -> data.depotCost[depot]).sum();
        for (int job = 0; job < charges.length; job++) {
            int nearest = -1;
            double charge = UNSERVED;
            for (int i = 0; i < depots.length; i++) {
                if (charges[job][depots[i]] < charge && room[i] >= demands[job]) {
                    nearest = i;
                    charge = charges[job][depots[i]];
                }
            }
            total += charge;
            if (nearest >= 0) {
                room[nearest] -= demands[job];
            }
        }
        return total;
    }
}
