package dev.lading.road.search;

import dev.lading.search.Budget;
import dev.lading.search.Journal;
import dev.lading.search.Rng;
import dev.lading.search.Walk;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thread's ruin and recreate. A step takes some jobs out of the plan and puts them back where they cost least. */
final class RoadWalk implements Walk<RoadWalk> {
    /** Not always, because a refit only estimates waiting, and must not be able to rule out the best vehicle. */
    private static final double REFIT_CHANCE = 0.8;

    /** How often a step that looks too dear is finished anyway, where a refit or a short cut could still save it. */
    private static final double PERSISTENCE = 0.4;

    private static final double NEW_ROUTE_CHANCE = 0.02;
    private static final double MISSING_SEED_CHANCE = 0.3;
    // Up to this many visits, a first plan, or the draft before it, tries every position.
    private static final int LARGEST_THOROUGH_DRAFT = 1500;
    private static final int LARGEST_THOROUGH_START = 4000;

    final Tours tours;
    final Backlog backlog;
    private final RoadData data;
    private final Priorities priorities;
    private final Rng rng;
    private final Prices prices;
    private final Terms terms = new Terms();
    private final Placement placement;
    private final Refit refit;
    private final Ruin ruin;
    private final Recreate recreate;
    private @Nullable Regions regions;

    RoadWalk(RoadData data, Neighbours neighbours, Priorities priorities, double typicalChange, Rng rng) {
        this.data = data;
        this.priorities = priorities;
        this.rng = rng;
        tours = new Tours(data);
        backlog = new Backlog(data, tours);
        prices = new Prices(data, tours, backlog, typicalChange);
        placement = new Placement(data, tours, neighbours, terms, rng);
        refit = new Refit(data, tours, terms, rng);
        ruin = new Ruin(data, tours, neighbours, backlog, terms, refit, typicalChange, rng);
        recreate = new Recreate(data, tours, backlog, placement, priorities, prices, rng);
        tours.journal.markBlank();
    }

    @Override
    public Journal journal() {
        return tours.journal;
    }

    @Override
    public void construct(Budget budget) {
        if (data.depotCosts && data.depots > 1 && !budget.isSpent()) {
            placeAll(budget, data.visits <= LARGEST_THOROUGH_DRAFT);
            if (budget.isSpent()) {
                return;
            }
            terms.prepaid = new DepotChoice(data, tours, rng).choose(rng);
            tours.journal.reset();
        }
        placeAll(budget, data.visits <= LARGEST_THOROUGH_START);
        terms.prepaid = new boolean[0];
    }

    /** Serves optional jobs too, whatever they cost: dropping a route that does not pay is easier than founding one that does. */
    private void placeAll(Budget budget, boolean thorough) {
        terms.strict();
        terms.choice = Terms.Choice.ROOMY;
        terms.fallback = 1;
        for (int job : priorities.forFirstPlan()) {
            terms.everywhere = thorough && !budget.isSpent();
            beginStep();
            int mark = tours.journal.mark();
            if (budget.isOverdue()
                    || !placement.place(job, Double.POSITIVE_INFINITY)
                    || !settle(Double.POSITIVE_INFINITY)) {
                tours.journal.rollback(mark);
                backlog.leaveOut(job);
            }
            tours.journal.commit();
        }
    }

    private void beginStep() {
        tours.beginStep();
        backlog.beginStep();
    }

    private boolean settle(double affordableWaiting) {
        return !tours.hasGaps() && tours.schedule.settle(affordableWaiting);
    }

    @Override
    public double step(double allowance) {
        if (backlog.ownedJobs() == 0) {
            return 0;
        }
        int missing = missing();
        double before = pricedCost();
        beginStep();
        terms.draw(data, prices, missing == 0, rng);
        int seed = missing > 0 && rng.chance(MISSING_SEED_CHANCE) ? backlog.missing.any(rng) : backlog.anyVisit(rng);
        int founder = rng.chance(NEW_ROUTE_CHANCE) ? seed : RoadData.NONE;
        if (!ruin.around(seed, founder != RoadData.NONE, allowance)) {
            return Double.POSITIVE_INFINITY;
        }
        double ceiling = backlog.missing.tookAny() ? Double.POSITIVE_INFINITY : before + allowance;
        boolean persists = data.balance || ((data.mixedFleet || !data.straight) && rng.chance(PERSISTENCE));
        if (!recreate.run(founder, persists ? Double.POSITIVE_INFINITY : ceiling, missing)) {
            return Double.POSITIVE_INFINITY;
        }
        if (data.mixedFleet && rng.chance(REFIT_CHANCE)) {
            refit.improveTouched();
        }
        double affordable = ceiling - prices.costBeforeWaiting();
        if (affordable < 0 || tours.overload() > terms.mostOverload || !settle(affordable)) {
            return Double.POSITIVE_INFINITY;
        }
        return missing() < missing
                ? Double.NEGATIVE_INFINITY
                : pricedCost() - before + prices.urgency() * backlog.missing.urgencyChange();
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
    public int mostParts() {
        return Regions.most(data, tours);
    }

    @Override
    public void divide(int parts) {
        regions = new Regions(data, tours, parts, rng);
    }

    @Override
    public void takePart(RoadWalk whole, int part) {
        rebuild(() -> Objects.requireNonNull(whole.regions).load(part, tours, backlog));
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
        prices.adapt(progress);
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
        return prices.costBeforeWaiting() + tours.schedule.waiting();
    }
}
