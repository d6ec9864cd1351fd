package dev.lading.road.search;

import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.lading.search.Budget;
import dev.lading.search.IntList;
import dev.lading.search.Journal;
import dev.lading.search.Rng;
import dev.lading.search.Tune;
import dev.lading.search.Walk;
import java.util.stream.Stream;

/** One thread's ruin and recreate. A step takes some jobs out of the plan and puts them back where they cost least. */
final class RoadWalk implements Walk<RoadWalk> {
    private static final double BLINK = Tune.get("blink", 0.01);
    private static final double SMALL_BLINK = Tune.get("sblink", 0.2);
    private static final double SIEVED_WORK = Tune.get("sieved", 0.5);
    
    /** Not always, because a refit only estimates waiting, and must not be able to rule out the best vehicle. */
private static final double REFIT = Tune.get("refit", 0.8);

private static final double OVER_CAP = Tune.get("cap", 0.7);
private static final double TAIL_OVER = Tune.get("tailover", 0.3);
private static final double EAGER = Tune.get("eager", 1);
private static final double EAGER_UNTIL = Tune.get("eageru", 0.6);
private static final int SMALL = 30;
    private static final double TAIL_SWAP = Tune.get("tail", 0.4);
    private static final double TAIL_LIMIT = Tune.get("taillimit", 1);
    private static final double TAIL_ALONE = Tune.get("tailalone", 0.7);
    private static final double NEW_ROUTE = Tune.get("newroute", 0.02);
    private static final double DROP_ROUTE = Tune.get("droproute", 0.03);
    private static final double ANY_VEHICLE = Tune.get("anyveh", 0.1);
    private static final double DEPOT_CHANGE = Tune.get("depotch", 0.2);
    private static final double EVERYWHERE = Tune.get("everywhere", 0.0);
    private static final double UNBOUNDED = Tune.get("unbounded", 0.4);
    private static final double GENEROUS = Tune.get("generous", 0.5);
    private static final double GENEROSITY = Tune.get("generosity", 3);
    private static final double URGENCY = Tune.get("urgency", 0.1);
    private static final double URGENT_UNTIL = 0.6;
    private static final boolean OVERLOAD = Tune.get("overload", 1) > 0;
    private static final int LARGEST_THOROUGH_START = 4000;

    final Tours tours;
    final Backlog backlog;
    private final RoadData data;
    private final Priorities priorities;
    private final Rng rng;
    private final double typicalChange;
    private final Terms terms = new Terms();
    private final OverloadPrice overloadPrice;
    private final Placement placement;
    private final StringRemoval removal;
    private final TailSwap tailSwap;
    private final Refit refit;
    private final DepotChange depotChange;
    private final boolean mixedFleet;

    /** Whether the cost can only rise while jobs are put back, so that a step may be given up as soon as it is too dear. */
    private final boolean monotone;

    private @Nullable Regions regions;
private double urgency;
private double penaltyWeight = 1;
private double nextTrace; static final boolean TRACE = Tune.get("trace", 0) > 0;

    RoadWalk(RoadData data, Neighbours neighbours, Priorities priorities, double typicalChange, Rng rng) {
        this.data = data;
        this.priorities = priorities;
        this.rng = rng;
        this.typicalChange = typicalChange;
        tours = new Tours(data);
        backlog = new Backlog(data, tours);
        overloadPrice = new OverloadPrice(10 * typicalChange * Math.max(1, data.jobs) / Math.max(1, data.totalDemand));
        placement = new Placement(data, tours, neighbours, terms, rng);
        removal = new StringRemoval(data, tours, neighbours, backlog, rng);
        tailSwap = new TailSwap(data, tours, neighbours, rng);
        refit = new Refit(data, tours, terms, rng);
        depotChange = new DepotChange(data, tours, terms, refit, removal, rng);
        mixedFleet = Stream.of(data.rigsByRole).anyMatch(rigs -> rigs.length > 1);
        monotone = data.straight && !mixedFleet;
tours.journal.markBlank();
for (int job = 0; job < data.jobs; job++) { backlog.own(job); }
    }

    @Override
    public Journal journal() {
        return tours.journal;
    }

    @Override
    public void construct(Budget budget) {
        terms.strict();
        terms.choice = Terms.Choice.ROOMY;
        terms.fallback = 1;
        int[] jobs = priorities.forFirstPlan();
        for (int job : jobs) {
            terms.everywhere = data.visits <= LARGEST_THOROUGH_START && !budget.isSpent();
            beginStep();
            int mark = tours.journal.mark();
            double limit = data.isMandatory(job) ? Double.POSITIVE_INFINITY : FIRST_GENEROSITY * data.penalty[job];
            if (budget.isOverdue() || !placement.place(job, limit) || !settle(Double.POSITIVE_INFINITY)) {
                tours.journal.rollback(mark);
                backlog.leaveOut(job);
            }
            tours.journal.commit();
        }
    }

    private static final double FIRST_GENEROSITY = Tune.get("firstgen", 1e6);

    private void beginStep() {
        tours.beginStep();
        backlog.beginStep();
    }

    private boolean settle(double affordableWaiting) {
        return !tours.hasGaps() && tours.schedule.settle(affordableWaiting);
    }

    @Override
    public double step(double allowance) {
        if (backlog.ownedJobs() == 0) { return 0; }
int missing = missing();
        double before = pricedCost();
        beginStep();
        drawTerms(missing);
        int seed = missing > 0 && rng.chance(0.3) ? backlog.missing.any(rng) : backlog.anyVisit(rng);
        boolean newRoute = rng.chance(NEW_ROUTE);
        if (!ruin(seed, newRoute, allowance)) {
            return Double.POSITIVE_INFINITY;
        }
        double ceiling = backlog.tookMissing() ? Double.POSITIVE_INFINITY : before + allowance;
        boolean bounded = monotone || (!data.balance && !rng.chance(UNBOUNDED));
        if (!recreate(newRoute ? seed : RoadData.NONE, bounded ? ceiling : Double.POSITIVE_INFINITY, missing)) {
            return Double.POSITIVE_INFINITY;
        }
        if (mixedFleet && rng.chance(REFIT)) {
refit.improveTouched();
        }
        double affordable = ceiling - costBeforeWaiting();
        if (affordable < 0 || tours.overload() > terms.mostOverload || !settle(affordable)) {
            return Double.POSITIVE_INFINITY;
        }
        if (missing() < missing) {
            return isValid() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return pricedCost() - before + urgency * backlog.urgencyChange();
    }

    private void drawTerms(int missing) {
        boolean small = data.visits <= SMALL;
        // An overload could make room for any job, so it is allowed only once all have a place without it.
        terms.overloadPrice = missing == 0 && OVERLOAD ? overloadPrice.value() : Double.POSITIVE_INFINITY;
        terms.mostOverload = (long) (OVER_CAP * data.totalDemand / data.jobs);
terms.gapPrice = data.gaps && rng.chance(0.3) ? 100 * typicalChange : Double.POSITIVE_INFINITY;
        terms.blink = small && rng.chance(0.5) ? SMALL_BLINK : BLINK;
        terms.waitShare = data.tied && !data.paidFromShift ? rng.fraction() : 1;
        terms.sievedWork = data.wages && rng.chance(SIEVED_WORK) ? 1 : 0;
        
        terms.everywhere = small || rng.chance(EVERYWHERE);
        terms.fallback = missing > 0 ? Math.min(1, 100.0 / data.visits) : 0;
        terms.choice = mixedFleet ? CHOICES[rng.below(CHOICES.length)] : Terms.Choice.CHEAPEST;
        terms.closedDepot = RoadData.NONE;
    }

    private static final Terms.Choice[] CHOICES = Terms.Choice.values();

    private boolean ruin(int first, boolean newRoute, double allowance) {
        int seed = first;
boolean alone = rng.chance(TAIL_ALONE);
if (data.depotCosts && data.depots > 1 && rng.chance(DEPOT_CHANGE / Math.max(4, tours.active.size()))) {
            depotChange.apply();
            if (rng.chance(0.5)) {
                return tours.refresh();
            }
        } else if (rng.chance(TAIL_SWAP)
                && tailSwap.at(seed, allowance + (alone ? 0 : TAIL_LIMIT * typicalChange), terms.overloadPrice * (alone ? 1 : TAIL_OVER))) {
if (!tours.refresh()) { return false; }
if (alone) { return true; }
        } else if (tours.active.size() > 0 && rng.chance(DROP_ROUTE)) {
seed = removal.smallRoute(seed);
}
        removal.around(seed);
        if (newRoute) {
            backlog.take(data.job(first));
removal.leftOutAround(first, 10 + rng.below(30));
        }
        tours.noteCuts();
if (!tours.refresh()) {
            return false;
        }
        if (mixedFleet && tours.touched.size() > 0 && rng.chance(ANY_VEHICLE)) {
            int route = tours.touched.get(0);
            if (tours.size(route) > 0) {
                refit.takeAny(route);
            }
        }
        return true;
    }

    /**
     * Puts the jobs in hand back.
     *
     * @param founder a visit that is to start a new route, or {@link RoadData#NONE}
     * @return false if the plan is sure to cost more than the ceiling, or to leave out more mandatory jobs
     */
    private boolean recreate(int founder, double ceiling, int mostMissing) {
        IntList jobs = backlog.inHand;
        priorities.sort(jobs, rng);
        if (founder != RoadData.NONE && backlog.isInHand(data.job(founder))) {
            placement.placeInNewRoute(founder);
        }
        double generosity = data.optionalJobs && rng.chance(GENEROUS) ? 1 + GENEROSITY * rng.fraction() : 1;
        double toCome = 0;
for (int i = 0; data.wages && i < jobs.size(); i++) {
toCome += tours.route(jobs.get(i)) == Tours.OUT ? data.leastCost(jobs.get(i)) : 0;
}
for (int i = 0; i < jobs.size(); i++) {
            int job = jobs.get(i);
            if (tours.route(job) != Tours.OUT) {
                continue;
            }
            toCome -= data.wages ? data.leastCost(job) : 0;
// A rounded distance can make an insertion a little cheaper than nothing.
            double limit = ceiling - costBeforeWaiting() - toCome + typicalChange / 100;
            if (limit < 0) {
                return false;
            }
            if (!placement.place(
                    job, data.isMandatory(job) ? limit : Math.min(limit, generosity * penaltyWeight * data.penalty[job]))) {
                backlog.leaveOut(job);
                if (missing() > mostMissing) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Tries a job that is left out at every position, and serves it if that makes the plan better.
     *
     * @return what serving it adds, penalty aside; infinite if it fits nowhere
     */
    double reconsider(int job) {
        terms.strict();
        beginStep();
        int mark = tours.journal.mark();
        long before = cost() - backlog.penalties();
        backlog.take(job);
        boolean fits = placement.place(job, Double.POSITIVE_INFINITY) && settle(Double.POSITIVE_INFINITY);
        double added = fits ? (double) (cost() - backlog.penalties() - before) : Double.POSITIVE_INFINITY;
        if (fits && (data.isMandatory(job) || added < data.penalty[job])) {
            tours.journal.commit();
        } else {
            tours.journal.rollback(mark);
        }
        return added;
    }

    @Override
public int mostParts() { return Regions.most(data, tours); }

@Override
public void divide(int parts) { regions = new Regions(data, tours, parts, rng); }

@Override
public void takePart(RoadWalk whole, int part) {
rebuild(() -> {
backlog.disownAll();
Objects.requireNonNull(whole.regions).load(part, tours, backlog);
});
}

@Override
public void assemble(List<RoadWalk> parts) {
rebuild(() -> {
for (RoadWalk part : parts) {
for (int rank = 0; rank < part.tours.active.size(); rank++) {
int route = part.tours.active.get(rank);
tours.addRoute(part.tours.rig(route), part.tours.visits(route));
}
}
IntStream.range(0, data.jobs).filter(backlog::isLeftOut).forEach(backlog::leaveOut);
});
}

private void rebuild(Runnable filling) {
tours.journal.reset();
beginStep();
filling.run();
if (!tours.refresh() || !settle(Double.POSITIVE_INFINITY)) {
throw new IllegalStateException("routes that kept the rules do not when they are copied");
}
}

@Override
    public void adapt(double progress) {
        penaltyWeight = 1 + EAGER * Math.max(0, 1 - progress / EAGER_UNTIL);
urgency = progress < URGENT_UNTIL ? URGENCY * typicalChange : 0;
        if (TRACE && progress > nextTrace) { nextTrace += 0.05; System.err.printf("%.2f cost %.1f routes %d over %.1f price %.3f missing %d%n", progress, data.scales.money(cost()), tours.active.size(), tours.overload() * (double) data.jobs / data.totalDemand, overloadPrice.value() * data.totalDemand / data.jobs / typicalChange, missing()); }
if (missing() == 0) {
overloadPrice.observe(isValid());
        }
    }

    @Override
    public boolean isValid() {
        return tours.overload() == 0;
    }

    @Override
    public int missing() {
        return backlog.missing.size();
    }

    @Override
    public long cost() {
        return tours.cost() + tours.schedule.waiting() + backlog.penalties();
    }

    @Override
    public double pricedCost() {
        return costBeforeWaiting() + tours.schedule.waiting();
    }

    private double costBeforeWaiting() {
        return tours.cost() + penaltyWeight * backlog.penalties() + overloadPrice.value() * tours.overload();
    }
}
