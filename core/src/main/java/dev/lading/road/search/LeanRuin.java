package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;
import java.util.ArrayList;
import java.util.List;

/** Takes strings of visits out of a {@link LeanPlan}, as {@link StringRemoval} does. */
final class LeanRuin {
    private static final StringSizes PLAIN = new StringSizes(9, 10, 0.5);
    private static final StringSizes TIMED = new StringSizes(13, 11, 0.5);

    /** The visits that are out, in the order in which they are to be put back. */
    final IntList inHand = new IntList();

    /** The nodes on both sides of each gap, in pairs.  */
    final List<LeanNode> cuts = new ArrayList<>();

    private final LeanPlan plan;
    private final StringSizes sizes;
    private final Rng rng;

    LeanRuin(RoadData data, LeanPlan plan, Rng rng) {
        this.plan = plan;
        this.rng = rng;
        sizes = data.timed ? TIMED : PLAIN;
    }

    void beginStep() {
        inHand.clear();
        cuts.clear();
    }

    /** Takes strings from routes that pass near a visit, in a plan of this many. */
    void around(LeanNode seed, int visits) {
        double longest = sizes.longest(visits, plan.routes());
        int strings = sizes.drawCount(longest, rng);
        for (int rank = -1; rank < seed.near.length && strings > 0; rank++) {
            LeanNode visit = rank < 0 ? seed : seed.near[rank];
            if (visit.route != plan.out && visit.route.ruinedIn != plan.step) {
                visit.route.ruinedIn = plan.step;
                removeString(visit, longest);
                strings--;
            }
        }
    }

    private void removeString(LeanNode visit, double longest) {
        int length = StringSizes.drawLength(visit.route.size, longest, rng);
        int spared = sizes.drawSpared(visit.route.size, length, rng);
        int head = spared == 0 ? length : 1 + rng.below(length - 1);
        LeanNode after = beforeWindow(visit, length + spared);
        cut(after, head);
        if (spared > 0) {
            for (int i = 0; i < spared; i++) {
                after = after.next;
            }
            cut(after, length - head);
        }
    }

    /** The node before a random run of this length that holds the visit. */
    private LeanNode beforeWindow(LeanNode visit, int length) {
        LeanNode before = visit.prev;
        int missing = length - 1;
        for (int back = rng.below(length); back > 0 && before.isVisit; back--, missing--) {
            before = before.prev;
        }
        for (LeanNode last = visit.next; missing > 0 && last.isVisit; missing--) {
            last = last.next;
        }
        for (; missing > 0; missing--) {
            before = before.prev;
        }
        return before;
    }

    private void cut(LeanNode after, int count) {
        plan.cut(after, count, inHand);
        cuts.add(after);
        cuts.add(after.next);
    }

    /** Empties one of the smaller routes, and returns a visit of it; or else the given one. */
    LeanNode smallRoute(LeanNode otherwise) {
        LeanRoute route = plan.route(rng.below(plan.routes()));
        for (int draws = rng.below(StringRemoval.DRAWS); draws > 0; draws--) {
            LeanRoute other = plan.route(rng.below(plan.routes()));
            route = other.size < route.size ? other : route;
        }
        if (route.size > StringRemoval.LONGEST_DROPPED) {
            return otherwise;
        }
        LeanNode visit = route.anyVisit(rng);
        plan.cut(route.start, route.size, inHand);
        return visit;
    }
}
