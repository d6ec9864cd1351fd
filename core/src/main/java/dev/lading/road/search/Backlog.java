package dev.lading.road.search;

import dev.lading.search.Absences;
import dev.lading.search.IntList;
import dev.lading.search.IntSet;
import dev.lading.search.Rng;
import java.util.stream.IntStream;

/** The jobs that are in no route: those left out of the plan, and those in hand to be put back in this step. */
final class Backlog {
    /** The jobs in hand, in the order in which they are to be put back. */
    final IntList inHand = new IntList();

    /** The mandatory jobs that are left out. */
    final Absences missing;

    private final RoadData data;
    private final Tours tours;
    private final int penaltyCell;
    private final IntSet taken;

    /** The jobs that this plan is about: all, or those of a region. */
    private final IntSet owned;

    Backlog(RoadData data, Tours tours) {
        this.data = data;
        this.tours = tours;
        missing = new Absences(tours.journal, data.jobs);
        penaltyCell = tours.journal.allocate(1);
        taken = new IntSet(data.jobs);
        owned = new IntSet(data.jobs);
        IntStream.range(0, data.jobs).forEach(owned::add);
    }

    void disownAll() {
        owned.clear();
    }

    void own(int job) {
        owned.add(job);
    }

    int ownedJobs() {
        return owned.size();
    }

    /** A visit of one of the plan's own jobs. */
    int anyVisit(Rng rng) {
        return data.tied ? rng.below(data.visits) : owned.get(rng.below(owned.size()));
    }

    /** Whether the job is the plan's own, in no route and not in hand. */
    boolean isLeftOut(int job) {
        return tours.route(job) == Tours.OUT && owned.contains(job) && !taken.contains(job);
    }

    void beginStep() {
        inHand.clear();
        taken.clear();
        missing.beginStep();
    }

    /** Takes a job in hand, out of its routes or from among those left out. The tours then need a refresh. */
    void take(int job) {
        if (!taken.add(job)) {
            return;
        }
        inHand.add(job);
        if (tours.route(job) != Tours.OUT) {
            tours.remove(job);
            if (data.mate[job] != RoadData.NONE) {
                tours.remove(data.mate[job]);
            }
        } else if (data.isMandatory(job)) {
            missing.take(job);
        } else {
            tours.journal.add(penaltyCell, -data.penalty[job]);
        }
    }

    /** Leaves a job in hand out of the plan. */
    void leaveOut(int job) {
        if (data.isMandatory(job)) {
            missing.leaveOut(job);
        } else {
            tours.journal.add(penaltyCell, data.penalty[job]);
        }
    }

    /** The penalties of the optional jobs that are left out. */
    long penalties() {
        return tours.journal.get(penaltyCell);
    }
}
